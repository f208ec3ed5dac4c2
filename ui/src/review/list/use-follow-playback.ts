import type { Thread } from "@reelpass/shared/comments";
import { SECOND } from "@reelpass/shared/time";
import { type RefObject, useEffect, useMemo, useRef } from "react";
import type { Playable } from "../../player/playable.ts";
import { useMediaValue } from "../../player/use-media-value.ts";
import { useReview } from "../context/review-context.ts";
import { hasTime, havePlacesMoved } from "../rounds/places.ts";
import { threadAt } from "./find-thread.ts";

/** How long the list is left alone after the user has scrolled it or pointed at it. */
const HANDS_OFF = 4 * SECOND;
const USE_EVENTS = ["wheel", "touchmove", "pointerdown", "pointermove", "keydown"];
const IN_USE = "textarea:focus, [aria-haspopup][aria-expanded=true], [role=alert], .thread-pick, .place-bar";

/** Returns the id of the thread that playback has reached, and calls `onReach` for it unless the list is in use. */
export function useFollowPlayback(
  media: Playable | undefined,
  threads: Thread[],
  selectedId: string | undefined,
  scroller: RefObject<HTMLElement | null>,
  onReach: (id: string) => void,
): string {
  const byTime = useMemo(
    () => threads.toSorted((first, second) => first.timestampSeconds - second.timestampSeconds),
    [threads],
  );
  const { clock } = useReview();
  const selected = threads.find(({ id, general }) => id === selectedId && !general);
  const currentId = useMediaValue(media, () => {
    if (!media?.currentTime) {
      return "";
    }
    if (
      selected &&
      !hasTime(selected) &&
      clock.pin(media.currentTime) === clock.pin(selected.timestampSeconds)
    ) {
      return selected.id;
    }
    // A script may give a comment any time within a frame, and several comments can share one.
    const passed = threadAt(byTime, clock.pin(media.currentTime) + 0.9 * clock.frameSeconds);
    const isAtSelected =
      selected && passed && clock.pin(selected.timestampSeconds) === clock.pin(passed.timestampSeconds);
    return (isAtSelected ? selected : passed)?.id ?? "";
  });
  const usedAt = useRef(Number.NEGATIVE_INFINITY);
  useEffect(() => {
    const ended = new AbortController();
    function noteUse(event: Event): void {
      // Space in a row starts playback, and a row that moves under a resting mouse can raise a move of no length.
      const isIdle =
        event instanceof KeyboardEvent
          ? !/^(Tab|Page|Home|End|Arrow(Up|Down))/.test(event.key)
          : event.type === "pointermove" &&
            !(event as PointerEvent).movementX &&
            !(event as PointerEvent).movementY;
      usedAt.current = isIdle ? usedAt.current : performance.now();
    }
    for (const type of USE_EVENTS) {
      scroller.current?.addEventListener(type, noteUse, { passive: true, signal: ended.signal });
    }
    media?.addEventListener("play", () => (usedAt.current = Number.NEGATIVE_INFINITY), {
      signal: ended.signal,
    });
    return () => ended.abort();
  }, [scroller, media]);

  const followed = useRef({ currentId, threads });
  useEffect(() => {
    // An intro that holds the page's primary action stays in view until the video plays.
    const isHeld = () =>
      media?.paused &&
      scroller.current?.scrollTop === 0 &&
      scroller.current.querySelector(".review-intro .primary");
    const isInUse = () =>
      performance.now() - usedAt.current < HANDS_OFF || scroller.current?.querySelector(IN_USE);
    // Once for each thread: others' comments, or new places, arriving must not pull the list to it.
    const before = followed.current;
    if (
      currentId &&
      currentId !== before.currentId &&
      !isInUse() &&
      !isHeld() &&
      !havePlacesMoved(before.threads, threads)
    ) {
      onReach(currentId);
    }
    followed.current = { currentId, threads };
  });
  return currentId;
}
