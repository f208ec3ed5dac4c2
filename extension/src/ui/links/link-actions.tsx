import { shareUrl } from "@reelpass/shared/paths";
import { IconButton } from "@reelpass/ui/icon.tsx";
import { useEffect } from "react";
import type { Link } from "../../store/database.ts";
import { publicUrlOf } from "../../store/session.ts";
import { closeDialog, Dialog } from "../dialog.tsx";
import { useWorkspace } from "../workspace.ts";
import { CopyResult, useCopy } from "./copy-link.tsx";

export function LinkActions({ link, onEdit, onDelete }: { link: Link; onEdit(): void; onDelete(): void }) {
  const { session, canEdit } = useWorkspace();
  const { outcome, copy, clear } = useCopy();
  useEffect(() => {
    const timer = outcome?.isCopied ? setTimeout(clear, 2000) : undefined;
    return () => clearTimeout(timer);
  });
  if (link.waiting.includes("removal")) {
    return null;
  }
  return (
    <div className="link-actions">
      <IconButton
        icon={outcome?.isCopied ? "check" : "copy"}
        label={outcome?.isCopied ? "Copied" : "Copy link"}
        onClick={() => copy(shareUrl(publicUrlOf(session), link.value.token))}
      />
      {canEdit && <IconButton icon="edit" label="Edit link" onClick={onEdit} />}
      {canEdit && <IconButton icon="trash" label="Delete link" onClick={onDelete} />}
      {outcome?.isCopied === false && (
        <Dialog title="Copy the link" onClose={clear}>
          <CopyResult outcome={outcome} />
          <button type="button" onClick={closeDialog}>
            Close
          </button>
        </Dialog>
      )}
    </div>
  );
}
