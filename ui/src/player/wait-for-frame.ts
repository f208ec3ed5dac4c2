import { SECOND } from "@reelpass/shared/time";
import type { OpenMedia } from "./playable.ts";

const TIMEOUT = 30 * SECOND;
/** In seconds. A stream's first frame can lie a little after zero. */
const START = 0.2;
/** How long a frame may take to be presented after its seek. A hidden tab presents none. */
const LONGEST_PRESENTATION = SECOND / 2;
/** In seconds. A frame that starts further than this from the playhead may be left from before the seek. */
const NEAR = 0.05;

function isBuffered({ buffered, currentTime }: HTMLVideoElement): boolean {
  return Array.from({ length: buffered.length }).some(
    (_, index) => buffered.start(index) <= Math.max(START, currentTime) && currentTime <= buffered.end(index),
  );
}

function hasFrame({ element, selector }: OpenMedia): boolean {
  const video = element as HTMLVideoElement;
  // A seek in a stream can end before its segment has come, and is then repeated.
  const hasData = !selector?.isStreaming() || isBuffered(video);
  return hasData && !video.seeking && video.readyState >= video.HAVE_CURRENT_DATA && video.videoWidth > 0;
}

/**
 * Resolves once a video that has just been opened, or told to seek, can be drawn at its new frame. `seeked` is not
 * enough: until the frame is presented, Chromium may still draw the one before, and WebKit nothing.
 */
export function waitForFrame(source: OpenMedia, signal?: AbortSignal): Promise<HTMLVideoElement> {
  const video = source.element as HTMLVideoElement;
  const ended = new AbortController();
  const options = { signal: ended.signal };
  let timer: ReturnType<typeof setTimeout>;
  let presentationTimer: ReturnType<typeof setTimeout>;
  return new Promise<HTMLVideoElement>((resolve, reject) => {
    let presentedTime = Number.NaN;
    function check(): void {
      clearTimeout(presentationTimer);
      if (!hasFrame(source)) {
        return;
      }
      if (Math.abs(presentedTime - video.currentTime) < NEAR) {
        resolve(video);
      } else {
        presentationTimer = setTimeout(() => hasFrame(source) && resolve(video), LONGEST_PRESENTATION);
      }
    }
    function watchPresentation(): void {
      video.requestVideoFrameCallback?.((_, { mediaTime }) => {
        if (!ended.signal.aborted) {
          presentedTime = mediaTime;
          watchPresentation();
          check();
        }
      });
    }
    watchPresentation();
    const fail = () => reject(new Error("The frame could not be loaded"));
    video.addEventListener("seeked", check, options);
    video.addEventListener("loadeddata", check, options);
    video.addEventListener("retry", fail, options);
    signal?.addEventListener("abort", () => reject(signal.reason), options);
    timer = setTimeout(fail, TIMEOUT);
  }).finally(() => {
    clearTimeout(timer);
    clearTimeout(presentationTimer);
    ended.abort();
  });
}
