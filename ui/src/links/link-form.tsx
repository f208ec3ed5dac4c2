import { canEncrypt } from "@reelpass/client/platform.ts";
import type { Link } from "@reelpass/client/store/database.ts";
import { serverSupports } from "@reelpass/client/store/session.ts";
import type { LinkInput } from "@reelpass/shared/link-input";
import { optionsOf } from "@reelpass/shared/link-options";
import { describeRefusal, describeRules, findShortfalls, rulesInForce } from "@reelpass/shared/link-rules";
import { DAY, isExpired } from "@reelpass/shared/time";
import { useState } from "react";
import { Button } from "../kit/button.tsx";
import { Checkbox, Field } from "../kit/field.tsx";
import { useAction } from "../kit/use-action.tsx";
import { toLocalField } from "../workspace/format-instant.ts";
import { useServerNow, useWorkspace } from "../workspace/workspace.ts";
import { AudienceFields, audienceInput } from "./audience-fields.tsx";
import { DownloadFields } from "./download-fields.tsx";
import { type Expiry, ExpiryField, expiryInput } from "./expiry-field.tsx";
import { isHeld } from "./link-state.ts";
import { type Choices, MoreLinkOptions, ShowsField, type VersionChoice } from "./more-link-options.tsx";
import { useLinkStart } from "./use-link-start.ts";
import "./link-form.css";

interface LinkFormProps {
  /** The link being edited. Only what differs from it is submitted, so a teammate's other changes hold. */
  link?: Link;
  /** Whether `link` is only what a new link starts from, and nobody has its address yet. */
  isDraft?: boolean;
  /** Whether the edit is to make the link meet the team's rules, and open it if it is held. */
  mustComply?: boolean;
  isEmbed: boolean;
  /** A new link that only asks for files. The options about what it shows are left out. */
  isRequest?: boolean;
  /** The choice of versions is offered only where there are several, and in a collection. */
  versionChoice?: VersionChoice;
  action: string;
  onSubmit(input: LinkInput): Promise<unknown>;
  onCancel(): void;
}

export function LinkForm(props: LinkFormProps) {
  const { link: current, isDraft, mustComply, isEmbed, isRequest, versionChoice } = props;
  const { action, onSubmit, onCancel } = props;
  const { session } = useWorkspace();
  const { options: start, rules } = useLinkStart();
  const now = useServerNow();
  const form = useAction();
  const [link] = useState(current?.value);
  const before = optionsOf(link ?? {});
  const wasHeld = current !== undefined && isHeld(current);
  const isBound = !link || Boolean(mustComply);
  const inForce = rulesInForce(rules);
  const broken = link ? findShortfalls(rules, link, now) : inForce;
  const mayKeepExpiry = link && !(isBound && (broken.includes("longestLife") || isExpired(link, now)));
  const canName = serverSupports(session, "audience");
  const hasRounds = serverSupports(session, "earlierComments");
  const needsAudience = inForce.includes("audience") && (isBound || Boolean(link?.audience));

  const [choices, setChoices] = useState<Choices>(
    link ? before : { ...before, ...start, earlierComments: hasRounds, allowUploads: isRequest === true },
  );
  const [pickedExpiry, setExpiry] = useState<Expiry>(() => ({
    choice: link ? "keep" : String(start.expiresInDays ?? "never"),
    date: toLocalField(Math.max(link?.expiresAt ?? 0, now + DAY)),
  }));
  const expiry =
    pickedExpiry.choice === "keep" && !mayKeepExpiry
      ? {
          ...pickedExpiry,
          choice: String(
            (broken.includes("longestLife") ? rules.longestLifeDays : start.expiresInDays) ?? "never",
          ),
        }
      : pickedExpiry;
  const [dropsPassword, setDropsPassword] = useState(false);
  const [hasNewPassword, setHasNewPassword] = useState(false);
  const [wantsAudience, setWantsAudience] = useState(Boolean(link?.audience));
  const isLimited = wantsAudience || (needsAudience && canName);
  const hasPassword = !dropsPassword && (hasNewPassword || Boolean(link?.password));
  const needsPassword =
    inForce.includes("password") || (inForce.includes("passwordOrAudience") && !isLimited);
  const offersPreview = serverSupports(session, "preview") && !isLimited && !hasPassword;
  const choose = (changes: Partial<Choices>) => setChoices({ ...choices, ...changes });
  const changed = <Name extends keyof Choices>(name: Name) =>
    choices[name] === before[name] ? undefined : choices[name];

  const submit = form.onSubmit(async (field) => {
    const lacking = findShortfalls(
      rules,
      { password: hasPassword ? "set" : null, audience: isLimited ? [] : null, expiresAt: now + 1 },
      now,
    );
    if (isBound && lacking.length > 0) {
      throw new Error(describeRefusal(lacking, rules));
    }
    const label = field("label").trim();
    await onSubmit({
      // Setting the expiry, even to what it is, asks the server to judge a held link again.
      ...(wasHeld && mustComply && expiry.choice === "keep" && { expiresAt: current.value.expiresAt }),
      ...expiryInput(expiry, now),
      ...audienceInput(link, field, isLimited),
      password: dropsPassword ? null : field("password") || undefined,
      comments: changed("comments"),
      versions: changed("versions"),
      preview: offersPreview ? changed("preview") : undefined,
      earlierComments: changed("earlierComments"),
      allowUploads: changed("allowUploads"),
      label: label === (link?.label ?? "") ? undefined : label,
      allowDownload: isEmbed ? undefined : changed("allowDownload"),
      downloadNeedsApproval: changed("downloadNeedsApproval"),
    });
  });

  const noPassword = needsPassword && isBound ? "Required" : "None";
  const keptPassword = isDraft ? "Same as before" : "Unchanged";
  return (
    <form className="link-options stack" onSubmit={submit}>
      {(inForce.length > 0 || wasHeld) && (
        <p className="link-rules-note">
          {inForce.length > 0 && `Your team requires ${describeRules(inForce, rules)}. `}
          {wasHeld && mustComply && "Saving opens this link to everyone who has its address."}
          {wasHeld && !mustComply && "This link is closed. A change to its expiry or protection opens it."}
          {!wasHeld &&
            !isBound &&
            broken.length > 0 &&
            "This link is older, and must comply only if you extend it or give more access."}
          {needsAudience &&
            !canName &&
            " This server has no mail set up for audiences: ask an admin to change the rule."}
        </p>
      )}
      <Field
        label="Label"
        name="label"
        defaultValue={link?.label ?? ""}
        placeholder="Who it is for"
        // The form replaces the button that opened it, which had the focus.
        autoFocus={!isRequest}
        dir="auto"
      />
      <div className="link-options-pair">
        <ExpiryField
          value={expiry}
          kept={mayKeepExpiry ? link.expiresAt : undefined}
          usualDays={start.expiresInDays}
          longestDays={rules.longestLifeDays}
          now={now}
          onChange={setExpiry}
        />
        <Field
          label={link?.password && !isDraft ? "New password" : "Password"}
          name="password"
          type="password"
          autoComplete="new-password"
          disabled={dropsPassword || !canEncrypt()}
          aria-required={needsPassword && isBound && !link?.password}
          onChange={({ target }) => setHasNewPassword(target.value !== "")}
          placeholder={
            canEncrypt() ? (link?.password && !dropsPassword ? keptPassword : noPassword) : "Needs HTTPS"
          }
        />
      </div>
      {link && !isDraft && !isExpired(link, now) && hasNewPassword && hasPassword && (
        <p className="muted small">Send it to whoever has the link: they cannot go on watching without it.</p>
      )}
      {link?.password && !inForce.includes("password") && (
        <Checkbox checked={dropsPassword} onToggle={setDropsPassword}>
          {isDraft ? "No password for this link" : "Remove the password"}
        </Checkbox>
      )}
      {!isRequest && (versionChoice || (link ? link.versions : start.versions === "all")) && (
        <ShowsField link={current} versionChoice={versionChoice} choices={choices} onChange={choose} />
      )}
      {(link?.audience || canName) && (
        <AudienceFields
          link={link}
          isEmbed={isEmbed}
          isLimited={isLimited}
          isRequired={needsAudience}
          onLimited={setWantsAudience}
        />
      )}
      {!isEmbed && !isRequest && <DownloadFields choices={choices} onChange={choose} />}
      {!isRequest && serverSupports(session, "received") && (
        <div>
          <Checkbox checked={choices.allowUploads} onToggle={(allowUploads) => choose({ allowUploads })}>
            Let them send files
          </Checkbox>
          {choices.allowUploads && (
            <p className="link-options-hint muted small">
              Files wait under Received and use your storage. Each person sees only their own.
            </p>
          )}
        </div>
      )}
      {!isRequest && (
        <MoreLinkOptions
          choices={choices}
          offersPreview={offersPreview}
          offersEarlier={hasRounds}
          onChange={choose}
        />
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
