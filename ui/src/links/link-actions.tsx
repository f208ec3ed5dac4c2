import { platform } from "@reelpass/client/platform.ts";
import type { Link } from "@reelpass/client/store/database.ts";
import { publicUrlOf } from "@reelpass/client/store/session.ts";
import { applyChange } from "@reelpass/client/store/sharing.ts";
import { shareUrl } from "@reelpass/shared/paths";
import { useEffect } from "react";
import { IconButton } from "../kit/button.tsx";
import { Dialog, DialogButton } from "../kit/dialog.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import { CopyResult, useCopy } from "./copy-link.tsx";
import { LinkEffects } from "./link-effects.tsx";
import { isClosed } from "./link-state.ts";

function Reopen({ link: { teamId, id } }: { link: Link }) {
  const change = { type: "reopen", linkId: id } as const;
  return (
    <DialogButton
      label="Reopen"
      title="Reopen this link?"
      action="Reopen"
      onSubmit={() => applyChange(teamId, change)}
    >
      <p>It closed when what it showed was deleted. Everyone who has it can open it again.</p>
      <LinkEffects teamId={teamId} change={change} />
    </DialogButton>
  );
}

export function LinkActions({ link, onEdit, onDelete }: { link: Link; onEdit(): void; onDelete(): void }) {
  const { session, canEdit } = useWorkspace();
  const { outcome, copy, clear } = useCopy();
  const url = shareUrl(publicUrlOf(session), link.value.token);
  useEffect(() => {
    const timer = outcome?.isCopied ? setTimeout(clear, 2000) : undefined;
    return () => clearTimeout(timer);
  });
  if (link.waiting.includes("removal")) {
    return null;
  }
  if (isClosed(link)) {
    return (
      canEdit && (
        <div className="row">
          <Reopen link={link} />
          <IconButton icon="trash" label="Delete link" onClick={onDelete} />
        </div>
      )
    );
  }
  return (
    <div className="link-actions">
      <IconButton
        icon={outcome?.isCopied ? "check" : "copy"}
        label={outcome?.isCopied ? "Copied" : "Copy link"}
        onClick={() => copy(url)}
      />
      {platform().sendLink && (
        <IconButton icon="send" label="Send link" onClick={() => platform().sendLink?.(url)} />
      )}
      {canEdit && <IconButton icon="edit" label="Edit link" onClick={onEdit} />}
      {canEdit && <IconButton icon="trash" label="Delete link" onClick={onDelete} />}
      {outcome?.isCopied === false && (
        <Dialog title="Copy the link" onClose={clear}>
          <CopyResult outcome={outcome} />
        </Dialog>
      )}
    </div>
  );
}
