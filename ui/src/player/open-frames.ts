// Reads frames through a hidden video of its own. The player's may be showing a small rendition, and in the extension
// it is loaded from another origin without CORS, so its pixels cannot be read.

import type { Playback } from "@reelpass/shared/api";
import { type LoadStreamPlayer, openVideo } from "./open-video.ts";
import type { OpenMedia } from "./playable.ts";
import { waitForFrame } from "./wait-for-frame.ts";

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
