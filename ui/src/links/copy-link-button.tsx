import type { Link } from "@reelpass/client/store/database.ts";
import { publicUrlOf } from "@reelpass/client/store/session.ts";
import { shareUrl } from "@reelpass/shared/paths";
import { useEffect } from "react";
import { Dialog } from "../kit/dialog.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import { CopyResult, useCopy } from "./copy-link.tsx";
import { CONFIRMATION_TIME, CopyLinkFace, type CopyLinkLook } from "./copy-link-face.tsx";

/** Copies a link and says so. If the browser refuses, shows the link to be copied by hand. */
export function CopyLinkButton({ link, ...look }: { link: Link } & CopyLinkLook) {
  const url = shareUrl(publicUrlOf(useWorkspace().session), link.value.token);
  const { outcome, copy, clear } = useCopy();
  useEffect(() => {
    const timer = outcome?.isCopied ? setTimeout(clear, CONFIRMATION_TIME) : undefined;
    return () => clearTimeout(timer);
  }, [outcome]);
  return (
    <>
      <CopyLinkFace {...look} isCopied={outcome?.isCopied} onClick={() => copy(url)} />
      {outcome?.isCopied === false && (
        <Dialog title="Copy the link" onClose={clear}>
          <CopyResult outcome={outcome} hasRow />
        </Dialog>
      )}
    </>
  );
}
