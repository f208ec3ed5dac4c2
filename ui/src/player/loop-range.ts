import type { Clock } from "./clock.ts";
import type { Playable } from "./playable.ts";

/** In seconds. The frame at `end` is the last that belongs to it. */
export interface Range {
  start: number;
  end: number;
}

/**
 * Returns to a range's start whenever playback reaches its end, until the returned function is called. Calls `onLeft`
 * when someone seeks out of the range.
 */
export function loopRange(media: Playable, clock: Clock, range: Range, onLeft: () => void): () => void {
  const [start, end] = [clock.pin(range.start), clock.pin(range.end)];
  const { frameSeconds } = clock;
  const ended = new AbortController();
  const on = (event: string, listener: () => void) =>
    media.addEventListener(event, listener, { signal: ended.signal });
  const isPlayingPast = (seconds: number) => !media.paused && !media.seeking && media.currentTime >= seconds;

  function restart(): void {
    media.currentTime = clock.target(start);
  }

  // Seeking as soon as the last frame is presented holds that frame until the first one is ready.
  function watchFrames(video: Partial<Pick<HTMLVideoElement, "requestVideoFrameCallback">>): void {
    video.requestVideoFrameCallback?.((_, { mediaTime }) => {
      if (!ended.signal.aborted) {
        if (mediaTime >= end - frameSeconds / 2 && isPlayingPast(end - frameSeconds)) {
          restart();
        }
        watchFrames(video);
      }
    });
  }
  watchFrames(media as Partial<HTMLVideoElement>);

  // An embed, a hidden tab and an older browser report no frames.
  on("timeupdate", () => isPlayingPast(end + frameSeconds) && restart());
  if (!clock.traits.hasPicture) {
    // Sound has no frames to report, and `timeupdate` comes only four times a second.
    const timer = setInterval(() => isPlayingPast(end) && restart(), frameSeconds * 1000);
    ended.signal.addEventListener("abort", () => clearInterval(timer));
  }
  on("ended", () => {
    restart();
    // If the browser refuses, the video stays paused with its play button showing.
    media.play().catch(() => undefined);
  });
  on("seeking", () => {
    const now = clock.pin(media.currentTime);
    if (now < start - frameSeconds / 2 || now > end + frameSeconds / 2) {
      onLeft();
    }
  });
  return () => ended.abort();
}
