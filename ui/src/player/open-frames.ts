// Reads frames through a hidden video of its own. The player's may be showing a small rendition, and in the extension
// it is loaded from another origin without CORS, so its pixels cannot be read.

import type { Playback } from "@reelpass/shared/api";
import { SECOND } from "@reelpass/shared/time";
import { type LoadStreamPlayer, openVideo } from "./open-video.ts";
import type { OpenMedia } from "./playable.ts";

const TIMEOUT = 30 * SECOND;
/** In seconds. A stream's first frame can lie a little after zero. */
const START = 0.2;

function isBuffered({ buffered, currentTime }: HTMLVideoElement): boolean {
  return Array.from({ length: buffered.length }).some(
    (_, index) => buffered.start(index) <= Math.max(START, currentTime) && currentTime <= buffered.end(index),
  );
}

function waitForFrame({ element, selector }: OpenMedia, signal: AbortSignal): Promise<HTMLVideoElement> {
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
    signal.addEventListener("abort", () => reject(signal.reason), options);
    timer = setTimeout(fail, TIMEOUT);
  }).finally(() => {
    clearTimeout(timer);
    ended.abort();
  });
}

interface FrameOptions {
  /** Aborting this closes the video. */
  signal: AbortSignal;
  /** The least size wanted, by the shorter side, if the video has to be streamed. The best by default. */
  size?: number;
}

/** Returns a function that gives a video showing the frame at a time. Wait for each frame before asking for the next. */
export function openFrames(playback: Playback, loadStreamPlayer: LoadStreamPlayer, options: FrameOptions) {
  const { signal, size = Number.POSITIVE_INFINITY } = options;
  let source: OpenMedia | undefined;
  signal.addEventListener("abort", () => source?.close());

  function open(seconds: number): OpenMedia {
    const opened = openVideo({ ...playback, posterUrl: null }, seconds, loadStreamPlayer, "anonymous");
    const rendition = playback.qualities.find((quality) => quality >= size);
    // A file costs the server less than a stream does.
    opened.selector?.choose({ quality: (!opened.selector.canPlayOriginal() && rendition) || "original" });
    return opened;
  }

  return async (seconds: number): Promise<HTMLVideoElement> => {
    signal.throwIfAborted();
    if (source) {
      source.media.currentTime = seconds;
    }
    source ??= open(seconds);
    try {
      return await waitForFrame(source, signal);
    } catch (error) {
      // The next frame starts afresh, since a video that is reloading would return to this one.
      source.close();
      source = undefined;
      throw error;
    }
  };
}
