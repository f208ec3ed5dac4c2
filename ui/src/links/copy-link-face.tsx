import { SECOND } from "@reelpass/shared/time";
import type { IconName } from "../kit/icon.tsx";
import { Button, type ButtonProps } from "../kit/plain-button.tsx";

/** How long the button says "Copied". */
export const CONFIRMATION_TIME = 2 * SECOND;

export type CopyLinkLook = ButtonProps & { icon?: IconName };

/** The Copy link button, without its behaviour. */
export function CopyLinkFace({ isCopied, icon = "link", ...button }: CopyLinkLook & { isCopied?: boolean }) {
  return (
    <Button className="link-main-action" icon={isCopied ? "check" : icon} aria-live="polite" {...button}>
      {isCopied ? "Copied" : "Copy link"}
    </Button>
  );
}
