import type { Link } from "@reelpass/client/store/database.ts";
import type { LinkOptions } from "@reelpass/shared/link-options";
import type { CommentMode, VersionMode } from "@reelpass/shared/records";
import { Checkbox } from "../kit/field.tsx";
import { EARLIER_COMMENTS_HINT } from "./earlier-comments-offer.tsx";
import { LinkEffects } from "./link-effects.tsx";
import { SelectField } from "./select-field.tsx";

export type Choices = Pick<
  LinkOptions,
  | "allowDownload"
  | "downloadNeedsApproval"
  | "allowUploads"
  | "comments"
  | "versions"
  | "preview"
  | "earlierComments"
>;
export type VersionChoice = { pinnedTo: number } | "collection";

export const COMMENT_MODES: [CommentMode, string][] = [
  ["on", "On"],
  ["readOnly", "Read-only"],
  ["off", "Off"],
];

export const VERSION_MODES: ["latest" | "all", string][] = [
  ["latest", "The newest version"],
  ["all", "All versions"],
];

export interface ChoiceProps {
  choices: Choices;
  onChange(changes: Partial<Choices>): void;
}

export function ShowsField({
  link,
  versionChoice,
  choices: { versions },
  onChange,
}: ChoiceProps & { link: Link | undefined; versionChoice: VersionChoice | undefined }) {
  const options: [VersionMode, string][] = [...VERSION_MODES];
  if (versionChoice !== "collection") {
    const isSeveral = (link?.value.pinnedTo?.length ?? 1) > 1;
    options.push([
      "pinned",
      isSeveral ? "Only the versions that it shows now" : `Only version ${versionChoice?.pinnedTo ?? 1}`,
    ]);
  }
  return (
    <>
      <SelectField
        label="Shows"
        options={options}
        value={versions}
        onPick={(picked) => onChange({ versions: picked })}
      />
      {link && versions !== (link.value.versions ?? "latest") && (
        <LinkEffects teamId={link.teamId} change={{ type: "chooseVersions", linkId: link.id, versions }} />
      )}
    </>
  );
}

/** The rarely changed options, folded away. The summary names those that are not at their standard value. */
export function MoreLinkOptions({
  choices,
  offersPreview,
  offersEarlier,
  onChange,
}: ChoiceProps & { offersPreview: boolean; offersEarlier: boolean }) {
  const notes = [
    { on: "", readOnly: "read-only comments", off: "no comments" }[choices.comments],
    offersEarlier && !choices.earlierComments && "no earlier comments",
    offersPreview && choices.preview && "shown in chat apps",
  ].filter(Boolean);
  return (
    <details className="link-form-more">
      <summary>
        More options {notes.length > 0 && <span className="muted">· {notes.join(", ")}</span>}
      </summary>
      <div className="stack">
        <SelectField
          label="Comments"
          options={COMMENT_MODES}
          value={choices.comments}
          onPick={(comments) => onChange({ comments })}
        />
        {offersEarlier && (
          <div>
            <Checkbox
              checked={choices.earlierComments}
              onToggle={(earlierComments) => onChange({ earlierComments })}
            >
              Show earlier comments on a new version
            </Checkbox>
            <p className="link-options-hint muted small">{EARLIER_COMMENTS_HINT}</p>
          </div>
        )}
        {offersPreview && (
          <Checkbox checked={choices.preview} onToggle={(preview) => onChange({ preview })}>
            Show its title and poster in chat apps
          </Checkbox>
        )}
      </div>
    </details>
  );
}
