import type { Verdict } from "@reelpass/shared/comments";
import { Icon } from "@reelpass/ui/kit/icon.tsx";
import { ToggleButton } from "@reelpass/ui/kit/toggle-button.tsx";
import { useAction } from "@reelpass/ui/kit/use-action.tsx";
import { useId } from "react";
import { type AskAsGuest, useVerdict } from "./guest.ts";
import { requireGuestName } from "./guest-name.tsx";

export function VerdictButtons({ ask, isUploading }: { ask: AskAsGuest; isUploading: boolean }) {
  const reasonId = useId();
  const { verdict, give } = useVerdict(ask);
  const { run, error } = useAction();
  const button = (choice: Verdict, label: string) => (
    <ToggleButton
      aria-pressed={verdict === choice}
      disabled={isUploading}
      aria-describedby={isUploading ? reasonId : undefined}
      onPress={() => run(() => give(requireGuestName(), verdict === choice ? null : choice))}
    >
      {verdict === choice && <Icon name="check" />} {label}
    </ToggleButton>
  );
  return (
    <>
      {error}
      {isUploading && (
        <p id={reasonId} className="muted small watch-reason">
          You can decide once the whole video has arrived.
        </p>
      )}
      {button("changesRequested", "Request changes")}
      {button("approved", "Approve")}
    </>
  );
}
