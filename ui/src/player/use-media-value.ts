import { useCallback, useSyncExternalStore } from "react";
import type { Playable } from "./playable.ts";

const EVENTS = [
  "timeupdate",
  "seeking",
  "seeked",
  "play",
  "pause",
  "ratechange",
  "durationchange",
  "loadeddata",
  "error",
  "resize",
  "waiting",
  "playing",
  "choicechange",
];

/** Reads a value from the player, again on each of its events and on every frame while it plays. */
export function useMediaValue<Value extends string | number | boolean>(
  media: Playable | undefined,
  read: () => Value,
): Value {
  const subscribe = useCallback(
    (listener: () => void) => {
      const ended = new AbortController();
      let frame = 0;
      function tick(): void {
        listener();
        cancelAnimationFrame(frame);
        frame = !media || media.paused ? 0 : requestAnimationFrame(tick);
      }
      for (const event of EVENTS) {
        media?.addEventListener(event, tick, { signal: ended.signal });
      }
      return () => {
        ended.abort();
        cancelAnimationFrame(frame);
      };
    },
    [media],
  );
  return useSyncExternalStore(subscribe, read);
}
