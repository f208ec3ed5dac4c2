import type { Link } from "@reelpass/client/store/database.ts";
import { quoted } from "@reelpass/shared/format";
import { findShortfalls } from "@reelpass/shared/link-rules";
import { DAY, isExpired } from "@reelpass/shared/time";
import { useState } from "react";
import { Dialog, FormDialog } from "../kit/dialog.tsx";
import { toLocalField } from "../workspace/format-instant.ts";
import { useServerNow } from "../workspace/workspace.ts";
import { nameVideos } from "./describe-effects.ts";
import { describeAudience } from "./describe-link.ts";
import { reopenLink } from "./end-and-reopen.ts";
import { type Expiry, ExpiryField, expiryInput } from "./expiry-field.tsx";
import { usePreview } from "./link-effects.tsx";
import { LinkForm } from "./link-form.tsx";
import { isClosed, nameOfLink } from "./link-state.ts";
import { formFor } from "./target-form.ts";
import { useLinkStart } from "./use-link-start.ts";
import { targetOfLink, useShareTarget } from "./use-share-target.ts";

/** Names what the link would show if it were open now, which may be newer than what it showed last. */
function WillShow({ link: { teamId, id, value }, namesAudience }: { link: Link; namesAudience: boolean }) {
  // Choosing the versions that it has changes nothing, and reads all that it can show.
  const preview = usePreview(teamId, {
    type: "chooseVersions",
    linkId: id,
    versions: value.versions ?? "latest",
  });
  const state = preview?.state.links.get(id);
  if (!preview || !state) {
    return null;
  }
  const shown = preview.state.shownBy({ ...state, closedBy: null, isInactive: false });
  return (
    <p className="notice">
      It will show {shown.length > 0 ? nameVideos(preview, shown) : "no video yet"}
      {namesAudience && ` to ${describeAudience(value)}`}.
    </p>
  );
}

/** Asks until when. A link that lacks what the team's rules now require gets its whole form. */
export function ReopenDialog({ link, onClose }: { link: Link; onClose(): void }) {
  const now = useServerNow();
  const { options, rules } = useLinkStart();
  const shared = useShareTarget(targetOfLink(link));
  const { value } = link;
  const [lacksProtection] = useState(
    findShortfalls(rules, { ...value, expiresAt: now + DAY }, now).length > 0,
  );
  const [mayKeep] = useState(!isExpired(value, now) && findShortfalls(rules, value, now).length === 0);
  const [expiry, setExpiry] = useState<Expiry>({
    choice: mayKeep ? "keep" : String(options.expiresInDays ?? "never"),
    date: toLocalField(now + DAY),
  });
  const title = `Reopen ${quoted(nameOfLink(link))}?`;

  const explanation = (
    <>
      <p>
        {isClosed(link) && "It closed when what it showed was deleted or moved to the trash. "}
        The same address works again, and its comments are still there.
      </p>
      <WillShow link={link} namesAudience={!lacksProtection} />
    </>
  );
  return lacksProtection ? (
    shared && (
      <Dialog title={title} onClose={onClose}>
        {explanation}
        <LinkForm
          {...formFor(shared.target, shared.versions)}
          link={link}
          mustComply
          action="Reopen"
          onSubmit={(input) => reopenLink(link, input).then(onClose)}
          onCancel={onClose}
        />
      </Dialog>
    )
  ) : (
    <FormDialog
      title={title}
      action="Reopen"
      onSubmit={async () => reopenLink(link, expiryInput(expiry, now))}
      onClose={onClose}
    >
      {explanation}
      <ExpiryField
        value={expiry}
        kept={mayKeep ? value.expiresAt : undefined}
        usualDays={options.expiresInDays}
        longestDays={rules.longestLifeDays}
        now={now}
        onChange={setExpiry}
      />
    </FormDialog>
  );
}
