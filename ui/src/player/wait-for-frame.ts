import { SECOND } from "@reelpass/shared/time";
import type { OpenMedia } from "./playable.ts";

const TIMEOUT = 30 * SECOND;
/** In seconds. A stream's first frame can lie a little after zero. */
const START = 0.2;

function isBuffered({ buffered, currentTime }: HTMLVideoElement): boolean {
  return Array.from({ length: buffered.length }).some(
    (_, index) => buffered.start(index) <= Math.max(START, currentTime) && currentTime <= buffered.end(index),
  );
}

/** Resolves once a video that has just been opened, or told to seek, has its frame. */
export function waitForFrame(
  { element, selector }: OpenMedia,
  signal?: AbortSignal,
): Promise<HTMLVideoElement> {
  const video = element as HTMLVideoElement;
  const ended = new AbortController();
  const options = { signal: ended.signal };
  let timer: ReturnType<typeof setTimeout>;
  return new Promise<HTMLVideoElement>((resolve, reject) => {
    function check(): void {
      // A seek in a stream can end before its segment has come, and is then repeated.
      const hasData = !selector?.isStreaming() || isBuffered(video);
      if (hasData && !video.seeking && video.readyState >= video.HAVE_CURRENT_DATA && video.videoWidth > 0) {
        resolve(video);
      }
    }
    const fail = () => reject(new Error("The frame could not be loaded"));
    video.addEventListener("seeked", check, options);
    video.addEventListener("loadeddata", check, options);
    video.addEventListener("retry", fail, options);
    signal?.addEventListener("abort", () => reject(signal.reason), options);
    timer = setTimeout(fail, TIMEOUT);
  }).finally(() => {
    clearTimeout(timer);
    ended.abort();
  });
}
