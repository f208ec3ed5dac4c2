import { canEncrypt } from "@reelpass/client/platform.ts";
import type { Link } from "@reelpass/client/store/database.ts";
import { serverSupports } from "@reelpass/client/store/session.ts";
import type { LinkInput } from "@reelpass/shared/link-input";
import type { CommentMode, VersionMode } from "@reelpass/shared/records";
import { DAY } from "@reelpass/shared/time";
import { useState } from "react";
import { Button } from "../kit/button.tsx";
import { Checkbox, Field } from "../kit/field.tsx";
import { useAction } from "../kit/use-action.tsx";
import { formatInstant, toLocalField } from "../workspace/format-instant.ts";
import { useServerNow, useWorkspace } from "../workspace/workspace.ts";
import { AudienceFields, audienceInput } from "./audience-fields.tsx";
import { LinkEffects } from "./link-effects.tsx";

export const QUICK_SHARE = { expiresInDays: 7, allowDownload: false };

interface LinkFormProps {
  /** The link being edited. Only what differs from it is submitted, so a teammate's other changes hold. */
  link?: Link;
  isEmbed: boolean;
  /** The choice of versions is offered only where there are several, and in a collection. */
  versionChoice?: { pinnedTo: number } | "collection";
  action: string;
  onSubmit(input: LinkInput): Promise<unknown>;
  onCancel(): void;
}

function expiryInput(choice: string, date: string, now: number): LinkInput {
  if (choice === "keep") {
    return {};
  }
  if (choice !== "date") {
    return { expiresInDays: choice === "never" ? null : Number(choice) };
  }
  // A datetime-local value has no zone, so Date reads it in the user's own.
  const expiresAt = new Date(date).getTime();
  if (!(expiresAt > now)) {
    throw new Error("Pick a date and time in the future.");
  }
  return { expiresAt };
}

export function LinkForm({
  link: current,
  isEmbed,
  versionChoice,
  action,
  onSubmit,
  onCancel,
}: LinkFormProps) {
  const [link] = useState(current?.value);
  const [shows, setShows] = useState(link?.versions ?? "latest");
  const now = useServerNow();
  const form = useAction();
  const [expiry, setExpiry] = useState(link ? "keep" : String(QUICK_SHARE.expiresInDays));
  const [date, setDate] = useState(() => toLocalField(Math.max(link?.expiresAt ?? 0, now + DAY)));
  const [dropsPassword, setDropsPassword] = useState(false);
  const [hasNewPassword, setHasNewPassword] = useState(false);
  const { session } = useWorkspace();
  const [isLimited, setIsLimited] = useState(Boolean(link?.audience));
  const isGuarded = isLimited || (!dropsPassword && (hasNewPassword || Boolean(link?.password)));
  const offersPreview = serverSupports(session, "preview") && !isGuarded;

  const submit = form.onSubmit(async (field) => {
    const label = field("label").trim();
    const allowDownload = field("allowDownload") === "on";
    const preview = field("preview") === "on";
    const versions = field("versions") as VersionMode | "";
    await onSubmit({
      ...expiryInput(expiry, date, now),
      ...audienceInput(link, field, isLimited),
      password: dropsPassword ? null : field("password") || undefined,
      comments:
        field("comments") === (link?.comments ?? "on") ? undefined : (field("comments") as CommentMode),
      versions: versions && versions !== (link?.versions ?? "latest") ? versions : undefined,
      preview: offersPreview && preview !== (link?.preview ?? false) ? preview : undefined,
      label: label === (link?.label ?? "") ? undefined : label,
      allowDownload: allowDownload === link?.allowDownload ? undefined : allowDownload,
    });
  });

  return (
    <form className="link-form" onSubmit={submit}>
      <label className="field">
        Expires
        <select value={expiry} onChange={({ target }) => setExpiry(target.value)}>
          {link && (
            <option value="keep">
              {link.expiresAt === null ? "Never" : formatInstant(link.expiresAt)} (as now)
            </option>
          )}
          <option value="never">Never</option>
          {[1, 7, 30, 90].map((days) => (
            <option key={days} value={days}>
              In {days} {days === 1 ? "day" : "days"}
            </option>
          ))}
          <option value="date">On a date…</option>
        </select>
      </label>
      <Field
        label="Label"
        name="label"
        defaultValue={link?.label ?? ""}
        placeholder="Who it is for"
        dir="auto"
      />
      {expiry === "date" && (
        <label className="field wide">
          Date and time ({Intl.DateTimeFormat().resolvedOptions().timeZone})
          <input
            type="datetime-local"
            value={date}
            onChange={({ target }) => setDate(target.value)}
            required
          />
        </label>
      )}
      <label className="field">
        Comments
        <select name="comments" defaultValue={link?.comments ?? "on"}>
          <option value="on">On</option>
          <option value="readOnly">Read-only</option>
          <option value="off">Off</option>
        </select>
      </label>
      <Field
        label={link?.password ? "New password" : "Password"}
        name="password"
        type="password"
        autoComplete="new-password"
        disabled={dropsPassword || !canEncrypt()}
        onChange={({ target }) => setHasNewPassword(target.value !== "")}
        placeholder={canEncrypt() ? (link?.password ? "Unchanged" : "None") : "Needs HTTPS"}
      />
      {(versionChoice || link?.versions) && (
        <label className="field wide">
          Shows
          <select
            name="versions"
            value={shows}
            onChange={({ target }) => setShows(target.value as VersionMode)}
          >
            <option value="latest">The newest version</option>
            <option value="all">All versions</option>
            {versionChoice !== "collection" && (
              <option value="pinned">
                {(link?.pinnedTo?.length ?? 1) > 1
                  ? "Only the versions that it shows now"
                  : `Only version ${versionChoice?.pinnedTo ?? 1}`}
              </option>
            )}
          </select>
        </label>
      )}
      {current && shows !== (link?.versions ?? "latest") && (
        <LinkEffects
          teamId={current.teamId}
          change={{ type: "chooseVersions", linkId: current.id, versions: shows }}
        />
      )}
      {link?.password && (
        <Checkbox checked={dropsPassword} onToggle={setDropsPassword}>
          Remove the password
        </Checkbox>
      )}
      {!isEmbed && (
        <div>
          <Checkbox name="allowDownload" defaultChecked={link?.allowDownload}>
            Allow downloads
          </Checkbox>
          <p className="muted small">
            Off hides the button. It is not copy protection: whoever can watch can record.
          </p>
        </div>
      )}
      {(link?.audience || serverSupports(session, "audience")) && (
        <AudienceFields link={link} isEmbed={isEmbed} isLimited={isLimited} onLimited={setIsLimited} />
      )}
      {offersPreview && (
        <Checkbox name="preview" defaultChecked={link?.preview}>
          Show its title and poster in chat apps
        </Checkbox>
      )}
      {form.error}
      <div className="row end">
        <Button onClick={onCancel}>Cancel</Button>
        <Button type="submit" className="primary" disabled={form.isBusy}>
          {action}
        </Button>
      </div>
    </form>
  );
}
