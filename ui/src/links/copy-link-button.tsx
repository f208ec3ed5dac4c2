import type { Link } from "@reelpass/client/store/database.ts";
import { publicUrlOf } from "@reelpass/client/store/session.ts";
import { shareUrl } from "@reelpass/shared/paths";
import { SECOND } from "@reelpass/shared/time";
import { useEffect } from "react";
import { Button } from "../kit/button.tsx";
import { Dialog } from "../kit/dialog.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import { CopyResult, useCopy } from "./copy-link.tsx";

const CONFIRMATION_TIME = 2 * SECOND;

/** Copies a link and says so. If the browser refuses, shows the link to be copied by hand. */
export function CopyLinkButton({ link, isPrimary }: { link: Link; isPrimary?: boolean }) {
  const url = shareUrl(publicUrlOf(useWorkspace().session), link.value.token);
  const { outcome, copy, clear } = useCopy();
  useEffect(() => {
    const timer = outcome?.isCopied ? setTimeout(clear, CONFIRMATION_TIME) : undefined;
    return () => clearTimeout(timer);
  }, [outcome]);
  return (
    <>
      <Button
        className={isPrimary ? "link-main-action primary" : "link-main-action"}
        icon={outcome?.isCopied ? "check" : "link"}
        aria-live="polite"
        onClick={() => copy(url)}
      >
        {outcome?.isCopied ? "Copied" : "Copy link"}
      </Button>
      {outcome?.isCopied === false && (
        <Dialog title="Copy the link" onClose={clear}>
          <CopyResult outcome={outcome} hasRow />
        </Dialog>
      )}
    </>
  );
}
