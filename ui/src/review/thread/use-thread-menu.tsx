import type { Thread } from "@reelpass/shared/comments";
import { SECOND } from "@reelpass/shared/time";
import { useState } from "react";
import { FormDialog } from "../../kit/dialog.tsx";
import { MenuItem } from "../../kit/menu.tsx";
import { useAction } from "../../kit/use-action.tsx";
import { words } from "../../messages/words.ts";
import { type ShownComment, useReview } from "../context/review-context.ts";
import { hasTime } from "../rounds/places.ts";
import { describeShowing } from "./readers.ts";

/** Returns the menu items that act on a whole thread, and their outcome, which must be rendered outside the menu. */
export function useThreadMenu(thread: Thread<ShownComment>) {
  const { post, edit, canModerate, linkTo, clock } = useReview();
  const [isCopied, setIsCopied] = useState(false);
  const [isAsking, setIsAsking] = useState(false);
  const { run, error } = useAction();
  const moderates = post && canModerate;
  const canCopy = linkTo && hasTime(thread);

  async function copyMoment(): Promise<void> {
    const url = linkTo?.(thread) ?? "";
    try {
      await navigator.clipboard.writeText(url);
      setIsCopied(true);
      setTimeout(() => setIsCopied(false), 4 * SECOND);
    } catch {
      // A page on plain http has no clipboard at all.
      history.replaceState(null, "", url);
      throw new Error(words.comments.copyFailed);
    }
  }

  const items = (canCopy || moderates) && (
    <>
      {canCopy && (
        <MenuItem icon="link" onSelect={() => run(copyMoment)}>
          {clock.traits.hasTime ? words.comments.copyLink : words.pages.copyLink}
        </MenuItem>
      )}
      {moderates &&
        (thread.shownToAll ? (
          <MenuItem icon="eye" onSelect={() => run(() => edit(thread, { shownToAll: false }))}>
            Stop showing to all guests
          </MenuItem>
        ) : (
          <MenuItem icon="eye" onSelect={() => setIsAsking(true)}>
            Show to all guests…
          </MenuItem>
        ))}
    </>
  );
  const outcome = (
    <>
      {isCopied && (
        <p role="status">
          <span className="tag accent">{words.comments.copied}</span>
        </p>
      )}
      {error}
      {isAsking && (
        <FormDialog
          title="Show this comment to all guests?"
          action="Show to all guests"
          onSubmit={() => edit(thread, { shownToAll: true })}
          onClose={() => setIsAsking(false)}
        >
          {describeShowing(thread).map((line) => (
            <p key={line}>{line}</p>
          ))}
        </FormDialog>
      )}
    </>
  );
  return { items, outcome };
}
