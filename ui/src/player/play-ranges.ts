import type { Clock } from "./clock.ts";
import type { Stretch } from "./plan-changes.ts";
import type { Playable } from "./playable.ts";

/** In seconds. Pausing on a frame and changing quality both seek, but no further than this. */
const IN_PLACE = 0.5;

interface RangeOptions {
  /** The index of the stretch to start with. */
  from?: number;
  onPart?(index: number): void;
  /** Called after the last stretch, and when someone seeks elsewhere. */
  onEnd?(): void;
}

/**
 * Plays stretches one after another at the player's speed, and stops on the last one's last frame. With the player's
 * loop on, starts again instead. Pausing keeps its place. The returned function ends it, and leaves the player as it is.
 */
export function playRanges(media: Playable, clock: Clock, ranges: Stretch[], options: RangeOptions = {}) {
  const { from = 0, onPart, onEnd } = options;
  const ended = new AbortController();
  const on = (event: string, listener: () => void) =>
    media.addEventListener(event, listener, { signal: ended.signal });
  let index = from;
  /** Where playback was last seen, or sent. */
  let position = 0;
  let frame = 0;
  const lastFrame = () => (ranges[index]?.end ?? 0) - clock.frameSeconds;

  function stop(): void {
    ended.abort();
    cancelAnimationFrame(frame);
  }

  function finish(): void {
    stop();
    onEnd?.();
  }

  function begin(next: number): void {
    const range = ranges[next];
    if (!range) {
      finish();
      return;
    }
    index = next;
    position = clock.target(range.start);
    media.currentTime = position;
    // If the browser refuses, the video stays paused with its play button showing.
    media.play().catch(() => undefined);
    onPart?.(index);
  }

  function advance(): void {
    if (index + 1 < ranges.length || media.loop) {
      begin((index + 1) % ranges.length);
    } else {
      finish();
      media.pause();
      media.currentTime = clock.target(lastFrame());
    }
  }

  function check(): void {
    if (!media.seeking) {
      position = media.currentTime;
      if (!media.paused && position >= lastFrame()) {
        advance();
      }
    }
    cancelAnimationFrame(frame);
    frame = media.paused || ended.signal.aborted ? 0 : requestAnimationFrame(check);
  }

  // A hidden tab gets no animation frames, so `timeupdate` checks too.
  on("timeupdate", check);
  on("play", check);
  on("ended", advance);
  on("seeking", () => {
    const slack = IN_PLACE * Math.max(1, media.playbackRate);
    if (media.loop && media.currentTime === 0 && media.duration - position < slack) {
      // The player's own loop got there first.
      advance();
    } else if (Math.abs(media.currentTime - position) > IN_PLACE) {
      finish();
    }
  });
  begin(from);
  check();
  return stop;
}
