// Placing an earlier thread by hand. Like all that only members see, it is in English.
import { useState } from "react";
import { bringIntoView } from "../../kit/bring-into-view.ts";
import { Button } from "../../kit/button.tsx";
import { MenuItem } from "../../kit/menu.tsx";
import { showToast } from "../../kit/toast.tsx";
import { useAction } from "../../kit/use-action.tsx";
import { type ShownComment, useReview } from "../context/review-context.ts";
import { standingOf } from "./places.ts";

/** On a phone the bar is below the fold, and the closing menu scrolls back to its own button. */
const reveal = (bar: HTMLElement | null) => bringIntoView(() => bar);

/** Returns the menu items and the bar that place a thread. The bar shows unasked where the thread is unsure. */
export function usePlacing(thread: ShownComment, isSelected: boolean, onClosed: () => void) {
  const { place, videoId = "", post, pauseOnFrame, clock } = useReview();
  const [isAsked, setIsAsked] = useState(false);
  const { run, isBusy, error } = useAction();
  if (isAsked && !isSelected) {
    setIsAsked(false);
  }
  if (
    !place ||
    !post ||
    !thread.earlier ||
    thread.general ||
    !clock.traits.hasTime ||
    thread.earlier.place.otherKind
  ) {
    return {};
  }
  const standing = standingOf(thread);
  // A choice that was made on an earlier version is not this one's to undo.
  const chosen = thread.places?.[videoId];
  const byHand = chosen !== undefined;

  const choose = (seconds: number | null | undefined, message: string) =>
    run(async () => {
      await place(thread, seconds);
      setIsAsked(false);
      onClosed();
      showToast({ message, undo: () => place(thread, chosen) });
    });
  function placeHere(): void {
    const seconds = pauseOnFrame?.();
    if (seconds !== undefined) {
      void choose(seconds, `Comment placed at ${clock.label(seconds)}`);
    }
  }

  const isPlacing = isSelected && (isAsked || standing === "unsure");
  const items = (!isPlacing || byHand) && (
    <>
      {!isPlacing && (
        <MenuItem icon="pin" onSelect={() => setIsAsked(true)}>
          Place by hand…
        </MenuItem>
      )}
      {byHand && (
        <MenuItem icon="undo" onSelect={() => choose(undefined, "Comment is back at its matched place")}>
          Back to the matched place
        </MenuItem>
      )}
    </>
  );
  const bar = (
    <>
      {isPlacing && (
        <fieldset
          ref={isAsked ? reveal : undefined}
          className="row wrap place-bar"
          aria-label="Place by hand"
        >
          <p className="small muted">Move the playhead to this comment’s frame.</p>
          <Button icon="pin" disabled={isBusy || !pauseOnFrame} onClick={placeHere}>
            Place here
          </Button>
          {standing !== "cut" && (
            <Button
              className="quiet"
              disabled={isBusy}
              onClick={() => choose(null, "Comment marked as cut out")}
            >
              It was cut out
            </Button>
          )}
          {isAsked && (
            <Button
              className="quiet"
              onClick={() => {
                setIsAsked(false);
                onClosed();
              }}
            >
              Cancel
            </Button>
          )}
        </fieldset>
      )}
      {error}
    </>
  );
  return { items, bar };
}
