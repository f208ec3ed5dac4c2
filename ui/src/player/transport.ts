import type { Clock } from "./clock.ts";
import type { Playable } from "./playable.ts";
import { speedOf } from "./speed.ts";

const FASTEST = 4;
const REWIND_INTERVAL = 100;
/** In seconds: enough for a browser to see a different time, and far too little to reach another frame. */
export const SEEK_NUDGE = 0.000_002;

/**
 * Creates an editor's transport controls. Browsers cannot play backwards, so rewinding is a run of seeks. `onStop`
 * is called for each requested pause, even one that changes nothing.
 */
export function createTransport(media: Playable, clock: Clock, onStop?: () => void) {
  let rewind: { speed: number; timer: ReturnType<typeof setInterval> } | undefined;
  let isShuttling = false;
  let overlappingSeeks = 0;

  function endRewind(): void {
    clearInterval(rewind?.timer);
    rewind = undefined;
  }

  function pause(): void {
    endRewind();
    media.pause();
    onStop?.();
    if (isShuttling) {
      isShuttling = false;
      media.playbackRate = 1;
    }
  }

  function play(): void {
    endRewind();
    // This is refused when a pause overtakes it or the video has failed. The controls show either state.
    media.play().catch(() => undefined);
  }

  function goTo(seconds: number): void {
    pause();
    // If a seek is under way, a second one makes Chromium stop reading the file. If a third then returns to
    // the first one's exact time, it is skipped, and reading never resumes. So no two of them are the same.
    overlappingSeeks = media.seeking ? overlappingSeeks + 1 : 0;
    media.currentTime = clock.target(seconds) + overlappingSeeks * SEEK_NUDGE;
  }

  return {
    goTo,
    pause,
    endRewind,
    /** Seeks, and resumes playing if it was playing. */
    skipTo(seconds: number): void {
      const wasPlaying = !media.paused;
      goTo(seconds);
      if (wasPlaying) {
        play();
      }
    },
    toggle: () => (media.paused && !rewind ? play() : pause()),
    step: (frames: number) => goTo(clock.pin(media.currentTime) + frames * clock.frameSeconds),
    /** Stops on the frame that is showing, and gives its time. */
    pauseOnFrame(): number {
      const seconds = clock.pin(media.currentTime);
      goTo(seconds);
      return seconds;
    },
    forward(): void {
      if (!media.paused) {
        isShuttling = true;
        media.playbackRate = Math.min(media.speeds?.at(-1) ?? FASTEST, speedOf(media) * 2);
      }
      play();
    },
    backward(): void {
      const speed = Math.min(FASTEST, (rewind?.speed ?? 0.5) * 2);
      pause();
      const timer = setInterval(() => {
        media.currentTime = Math.max(0, media.currentTime - (speed * REWIND_INTERVAL) / 1000);
        if (media.currentTime === 0 || !media.paused) {
          endRewind();
        }
      }, REWIND_INTERVAL);
      rewind = { speed, timer };
    },
  };
}

export type Transport = ReturnType<typeof createTransport>;

export function transportShortcuts(transport: Transport): Record<string, (event: KeyboardEvent) => void> {
  const stepBy = (direction: number) => (event: KeyboardEvent) =>
    transport.step(direction * (event.shiftKey ? 10 : 1));
  return {
    " ": transport.toggle,
    j: transport.backward,
    k: transport.toggle,
    l: transport.forward,
    arrowleft: stepBy(-1),
    arrowright: stepBy(1),
  };
}
