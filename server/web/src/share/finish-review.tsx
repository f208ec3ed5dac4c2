import { Button } from "@reelpass/ui/kit/button.tsx";
import { useState } from "react";
import { FinishDialog } from "./finish-dialog.tsx";
import { type AskAsGuest, useVerdict } from "./guest.ts";
import { pageWords } from "./messages/page-words.ts";

interface FinishReviewProps
  extends Pick<
    React.ComponentProps<typeof FinishDialog>,
    "token" | "video" | "reviewer" | "draftKeys" | "onDraftSent"
  > {
  ask: AskAsGuest;
  onOpen(): void;
  /** Called when the dialog closes with a verdict given. */
  onFinished(): void;
  onClose(): void;
}

/** The page's primary action. Once the guest has decided, it shows their verdict and lets them change it. */
export function FinishReview({ ask, onOpen, onFinished, onClose, ...dialog }: FinishReviewProps) {
  const { verdict, give } = useVerdict(ask);
  const [isOpen, setIsOpen] = useState(false);
  function open(): void {
    onOpen();
    setIsOpen(true);
  }
  function close(): void {
    if (verdict) {
      onFinished();
    }
    onClose();
    setIsOpen(false);
  }
  return (
    <>
      <Button
        className={verdict ? `verdict ${verdict}` : "primary"}
        icon={verdict === "approved" ? "check" : undefined}
        aria-haspopup="dialog"
        onClick={open}
      >
        {verdict ? pageWords.states[verdict] : pageWords.finish.open}
      </Button>
      {isOpen && <FinishDialog {...dialog} verdict={verdict} give={give} onClose={close} />}
    </>
  );
}
