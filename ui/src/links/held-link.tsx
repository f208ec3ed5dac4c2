import type { Link } from "@reelpass/client/store/database.ts";
import { isListed } from "@reelpass/client/store/database.ts";
import { findRuledLink, policyOf, readTargetOf } from "@reelpass/client/store/link-policy.ts";
import { readSession } from "@reelpass/client/store/session.ts";
import { shareLinksOf } from "@reelpass/client/store/share-links.ts";
import { readWithVersions } from "@reelpass/client/store/stacks.ts";
import { useLiveQuery } from "dexie-react-hooks";
import { useState } from "react";
import { Button } from "../kit/button.tsx";
import { Dialog } from "../kit/dialog.tsx";
import { useServerNow, useWorkspace, Workspace } from "../workspace/workspace.ts";
import { LinkForm } from "./link-form.tsx";
import { describeHold } from "./link-state.ts";
import { formFor } from "./target-form.ts";
import "./link-form.css";

interface FixProps {
  link: Link;
  onClose(): void;
}

/** The link's form, set to make it meet the team's rules. */
function FixLinkForm({ link, onClose }: FixProps) {
  const { teamId, id: linkId, value } = link;
  const form = useLiveQuery(async () => {
    const [target, { versions }] = await Promise.all([
      readTargetOf(link),
      readWithVersions(teamId, value.videoId),
    ]);
    return isListed(target) ? formFor(target, versions) : { isEmbed: false };
  }, [linkId]);
  return (
    form && (
      <LinkForm
        {...form}
        link={link}
        mustComply
        action="Save"
        onSubmit={(input) =>
          shareLinksOf(teamId)
            .update({ linkId, ...input })

            .then(onClose)
        }
        onCancel={onClose}
      />
    )
  );
}

export function FixLinkDialog(props: FixProps) {
  return (
    <Dialog title="Edit link" onClose={props.onClose}>
      <FixLinkForm {...props} />
    </Dialog>
  );
}

/** Says why the team's rules keep a link closed, and offers the fix. Renders nothing for any other link. */
export function HeldLinkNote({ link }: { link: Link }) {
  const { team, canEdit } = useWorkspace();
  const hold = describeHold(link, policyOf(team).rules, useServerNow());
  const [isFixing, setIsFixing] = useState(false);
  if (!hold) {
    return null;
  }
  return (
    <>
      {" "}
      <div className="link-rules-note is-closed row wrap" role="status">
        <p className="grow">{hold.reason}</p>
        {canEdit && <Button onClick={() => setIsFixing(true)}>{hold.fix}</Button>}
      </div>
      {isFixing && <FixLinkDialog link={link} onClose={() => setIsFixing(false)} />}
    </>
  );
}

/** A `HeldLinkNote` for a link that was just handed over. It needs no `Workspace`, which the recorder lacks. */
export function HeldUrlNote({ url }: { url: string }) {
  const found = useLiveQuery(async () => {
    const [session, ruled] = await Promise.all([readSession(), findRuledLink(url.split("/").at(-1) ?? "")]);
    return session && ruled && { session, ...ruled };
  }, [url]);
  return (
    found && (
      <Workspace value={found}>
        <HeldLinkNote link={found.link} />
      </Workspace>
    )
  );
}
