import { Button } from "@reelpass/ui/kit/button.tsx";
import { FinishDialog } from "./finish-dialog.tsx";
import { type AskAsGuest, useVerdict } from "./guest.ts";
import { pageWords } from "./messages/page-words.ts";

interface FinishReviewProps
  extends Pick<
    React.ComponentProps<typeof FinishDialog>,
    "token" | "video" | "reviewer" | "draftKeys" | "onDraftSent" | "children"
  > {
  ask: AskAsGuest;
  isOpen: boolean;
  /** False while something else should be done first. */
  isPrimary: boolean;
  onOpen(): void;
  /** Called when the dialog closes with a verdict given. */
  onFinished(): void;
  onClose(): void;
}

/** The page's primary action. Once the guest has decided, it shows their verdict and lets them change it. */
export function FinishReview({
  ask,
  isOpen,
  isPrimary,
  onOpen,
  onFinished,
  onClose,
  ...dialog
}: FinishReviewProps) {
  const { verdict, give } = useVerdict(ask);
  function close(): void {
    if (verdict) {
      onFinished();
    }
    onClose();
  }
  return (
    <>
      <Button
        className={verdict ? `verdict ${verdict}` : isPrimary ? "primary" : undefined}
        icon={verdict === "approved" ? "check" : undefined}
        aria-haspopup="dialog"
        onClick={onOpen}
      >
        {verdict ? pageWords.states[verdict] : pageWords.finish.open}
      </Button>
      {isOpen && <FinishDialog {...dialog} verdict={verdict} give={give} onClose={close} />}
    </>
  );
}
