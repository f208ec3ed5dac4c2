import type { Thread } from "@reelpass/shared/comments";
import { useEffect, useRef } from "react";
import type { Clock } from "../../player/clock.ts";
import type { Playable } from "../../player/playable.ts";

/** Moves the player with a thread whose place arrives late, unless the viewer has played or left its old time. */
export function useLatePlace(thread: Thread | undefined, media: Playable | undefined, clock: Clock) {
  const seconds = thread && !thread.general ? thread.timestampSeconds : undefined;
  const lastSeconds = useRef(seconds);
  useEffect(() => {
    const before = lastSeconds.current;
    lastSeconds.current = seconds;
    if (before === undefined || seconds === undefined || before === seconds || !media?.paused) {
      return;
    }
    // The old time may lie past this version's end.
    const oldTime = Math.min(clock.target(before), media.duration || Number.POSITIVE_INFINITY);
    if (Math.abs(media.currentTime - oldTime) < clock.frameSeconds) {
      media.currentTime = clock.target(seconds);
    }
  }, [seconds, media, clock]);
}
