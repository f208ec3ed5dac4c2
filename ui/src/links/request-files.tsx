import { createCollection } from "@reelpass/client/store/collections.ts";
import { serverSupports } from "@reelpass/client/store/session.ts";
import { shareLinksOf } from "@reelpass/client/store/share-links.ts";
import { newId } from "@reelpass/shared/ids";
import { routeHash } from "@reelpass/shared/library-route";
import { LIMITS } from "@reelpass/shared/limits";
import type { LinkInput } from "@reelpass/shared/link-input";
import { useState } from "react";
import { Button } from "../kit/button.tsx";
import { Dialog } from "../kit/dialog.tsx";
import { Field } from "../kit/field.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import { CopyResult, useCopy } from "./copy-link.tsx";
import { LinkForm } from "./link-form.tsx";

const USUAL_TITLE = "File request";

/** Makes an empty collection with a link that takes files, both or neither. */
function RequestFilesDialog({ onClose }: { onClose(): void }) {
  const teamId = useWorkspace().team.id;
  const [title, setTitle] = useState("");
  const { outcome, copy } = useCopy();

  async function create(input: LinkInput): Promise<string> {
    const collectionId = newId();
    const link = await shareLinksOf(teamId).create({ collectionId, ...input }, async () => {
      await createCollection(teamId, title.trim() || USUAL_TITLE, collectionId);
    });
    return link.url;
  }

  return (
    <Dialog title="Request files" isWide onClose={onClose}>
      {outcome ? (
        <>
          <CopyResult outcome={outcome} />
          <p className="muted">
            Send this link. Files arrive under{" "}
            <a href={routeHash({ page: "received" })} onClick={onClose}>
              Received
            </a>{" "}
            and in your Inbox.
          </p>
        </>
      ) : (
        <>
          <Field
            label="Title, which the client sees"
            placeholder={USUAL_TITLE}
            maxLength={LIMITS.title}
            dir="auto"
            autoFocus
            value={title}
            onChange={({ target }) => setTitle(target.value)}
          />
          <LinkForm
            isRequest
            isEmbed={false}
            action="Create link"
            onSubmit={(input) => copy(create(input))}
            onCancel={onClose}
          />
        </>
      )}
    </Dialog>
  );
}

export function RequestFilesButton({ className }: { className?: string }) {
  const { session, canEdit } = useWorkspace();
  const [isOpen, setIsOpen] = useState(false);
  return (
    canEdit &&
    serverSupports(session, "received") && (
      <>
        <Button className={className} onClick={() => setIsOpen(true)}>
          Request files
        </Button>
        {isOpen && <RequestFilesDialog onClose={() => setIsOpen(false)} />}
      </>
    )
  );
}
