import { isReady } from "../../compare/readiness.ts";
import type { Playable } from "../../player/playable.ts";

/** In milliseconds. */
export const CHECK_INTERVAL = 40;
/** `timeupdate` keeps the checks going in a hidden tab, whose timers are slowed down. */
const EVENTS = ["play", "pause", "seeking", "seeked", "ratechange", "waiting", "playing", "timeupdate"];

export interface PlayerStatus {
  /** The player is opening, or switching to another source. What it does meanwhile is nobody's action. */
  isLoading: boolean;
  /** It has what it needs to play from where it is. */
  isReady: boolean;
}

export const isElement = (media: Playable): media is HTMLVideoElement => "readyState" in media;

/** Calls `check` on each of a player's events and at intervals, but never from within itself. Returns a function that calls it now. */
export function watchPlayer(media: Playable, check: (status: PlayerStatus) => void, signal: AbortSignal) {
  let hasNoFrameYet = isElement(media) && media.readyState < media.HAVE_CURRENT_DATA;
  let isChecking = false;

  function status(): PlayerStatus {
    if (!isElement(media)) {
      const isLoading = Number.isNaN(media.duration);
      return { isLoading, isReady: !isLoading };
    }
    const { readyState, error } = media;
    hasNoFrameYet =
      Boolean(error) ||
      readyState === media.HAVE_NOTHING ||
      (hasNoFrameYet && readyState < media.HAVE_CURRENT_DATA);
    return { isLoading: hasNoFrameYet, isReady: !hasNoFrameYet && isReady(media) };
  }

  function run(): void {
    // A pager and an embed send their events while they are being told what to do.
    if (!isChecking && !signal.aborted) {
      isChecking = true;
      try {
        check(status());
      } finally {
        isChecking = false;
      }
    }
  }

  for (const event of [...EVENTS, "emptied", "loadedmetadata", "loadeddata"]) {
    media.addEventListener(event, run, { signal });
  }
  const timer = setInterval(run, CHECK_INTERVAL);
  signal.addEventListener("abort", () => clearInterval(timer));
  return run;
}
