// Plays an HLS stream through hls.js. Quality follows the bandwidth, and a paused picture is fetched at its best.

import Hls, { type Fragment } from "hls.js";
import { bufferOf } from "./monitor-bandwidth.ts";
import { SEEK_NUDGE } from "./transport.ts";

/** In bits a second. With nothing measured, it starts at a size that is quick to make and to fetch. */
const ASSUMED_BANDWIDTH = 2_600_000;
/** Making more than this while it plays would take the server too long. A pause or the menu gets the rest. */
const LARGEST_AUTOMATIC = 1080;
/** In seconds. Another quality means another encoder, whose start the buffer must outlast. */
const BUFFER_TO_STEP_UP = 8;
/** In bits a second. A slower connection starts at the lowest quality, whichever was prewarmed. */
const LOW_BANDWIDTH = 1_500_000;
const SHARPEN_AFTER = 400;

/** A segment may have to be made, or even uploaded, before its first byte comes. */
const SEGMENT_LOAD_POLICY = {
  default: {
    maxTimeToFirstByteMs: 35_000,
    maxLoadTimeMs: 120_000,
    timeoutRetry: { maxNumRetry: 4, retryDelayMs: 0, maxRetryDelayMs: 0 },
    errorRetry: { maxNumRetry: 6, retryDelayMs: 500, maxRetryDelayMs: 2000 },
  },
};

interface StreamOptions {
  /** Aborting this destroys the player. */
  signal: AbortSignal;

  bandwidth: number | undefined;
  /** A quality that the server has already started to encode. */
  startQuality: number | undefined;
  onAttached(): void;
  onBandwidth(bitsPerSecond: number): void;
  /** Called after a fatal error. */
  onFailure(): void;
}

/** Swaps just the segment on show for the best one, and leaves the rest of the buffer as it is. */
function sharpenWhenPaused(hls: Hls, video: HTMLVideoElement, signal: AbortSignal): void {
  const buffered = new Map<Fragment["sn"], Fragment>();
  let sharpening: Fragment | undefined;
  let timer: ReturnType<typeof setTimeout>;

  function sharpen(): void {
    const best = hls.levels.length - 1;
    const time = video.currentTime;
    const shown = [...buffered.values()].findLast(({ start, end }) => start <= time && time <= end);
    if (video.paused && !video.seeking && !sharpening && shown && shown.level < best) {
      sharpening = shown;
      hls.stopLoad();
      hls.loadLevel = best;
      hls.trigger(Hls.Events.BUFFER_FLUSHING, {
        startOffset: shown.start,
        endOffset: shown.end,
        type: "video",
      });
      hls.once(Hls.Events.BUFFER_FLUSHED, () => hls.startLoad(time, true));
    }
  }

  function sharpenSoon(): void {
    clearTimeout(timer);
    timer = setTimeout(sharpen, SHARPEN_AFTER);
  }

  /** Cancels the high-quality fetch once the viewer plays or seeks away, so that they do not wait for it. */
  function giveUp(): void {
    const time = video.currentTime;
    if (sharpening && (!video.paused || time < sharpening.start || time > sharpening.end)) {
      sharpening = undefined;
      hls.stopLoad();
      hls.loadLevel = -1;
      hls.startLoad(time, true);
    }
  }

  hls.on(Hls.Events.FRAG_LOADED, (_, { frag }) => {
    if (frag.type === "main" && frag.sn === sharpening?.sn) {
      hls.loadLevel = -1;
    }
  });
  hls.on(Hls.Events.FRAG_BUFFERED, (_, { frag }) => {
    if (frag.type !== "main" || frag.sn === "initSegment") {
      return;
    }
    buffered.set(frag.sn, frag);
    if (frag.sn === sharpening?.sn) {
      sharpening = undefined;
      // Browsers go on showing the old picture until they seek.
      video.currentTime += SEEK_NUDGE;
    } else if (buffered.size === 1) {
      sharpenSoon();
    }
  });
  for (const [event, listener] of [
    ["pause", sharpenSoon],
    ["seeked", sharpenSoon],
    ["play", giveUp],
    ["seeking", giveUp],
  ] as const) {
    video.addEventListener(event, listener, { signal });
  }
  signal.addEventListener("abort", () => clearTimeout(timer));
}

/** Repeats a seek once its segment arrives. A browser ends a seek to just before its buffer early, on the wrong frame. */
function fixEarlySeeks(hls: Hls, video: HTMLVideoElement, signal: AbortSignal): void {
  let isEarly = false;
  const isBuffered = () => {
    const { buffered, currentTime } = video;
    return Array.from({ length: buffered.length }).some(
      (_, index) => buffered.start(index) <= currentTime && currentTime <= buffered.end(index),
    );
  };
  video.addEventListener(
    "seeked",
    () => {
      isEarly = !isBuffered();
    },
    { signal },
  );
  hls.on(Hls.Events.FRAG_BUFFERED, () => {
    if (isEarly && isBuffered()) {
      isEarly = false;
      if (video.paused) {
        video.currentTime += SEEK_NUDGE;
      }
    }
  });
}

export function playStream(video: HTMLVideoElement, url: string, options: StreamOptions): void {
  const { signal, bandwidth, startQuality, onAttached, onBandwidth, onFailure } = options;
  const hls = new Hls({
    // Fragmented MP4 needs no repackaging, and the pages allow no workers.
    enableWorker: false,
    autoStartLoad: false,
    testBandwidth: false,
    abrEwmaDefaultEstimate: Math.min(ASSUMED_BANDWIDTH, bandwidth === undefined ? Infinity : bandwidth / 2),
    fragLoadPolicy: SEGMENT_LOAD_POLICY,
    backBufferLength: 60,
    maxMaxBufferLength: 30,
    // Segments start exactly where the playlist says, and a frame at the end of one must not be looked for in the next.
    maxFragLookUpTolerance: 0.001,
    maxBufferHole: 0,
    // Captions are the player's own.
    timelineController: undefined,
  });
  signal.addEventListener("abort", () => hls.destroy());
  hls.on(Hls.Events.MEDIA_ATTACHED, onAttached);
  const levelUpTo = (quality: number) =>
    hls.levels.findLastIndex(({ width, height }) => Math.min(width, height) <= quality);
  hls.on(Hls.Events.MANIFEST_PARSED, () => {
    hls.autoLevelCapping = levelUpTo(LARGEST_AUTOMATIC);
    if (startQuality && (bandwidth ?? 0) > LOW_BANDWIDTH) {
      hls.startLevel = levelUpTo(startQuality);
    }
    // The element seeks to its position by itself. If hls.js did so too, it would lose a seek made meanwhile.
    hls.startLoad(video.currentTime, true);
  });
  hls.on(Hls.Events.FRAG_BUFFERED, (_, { frag }) => {
    if (frag.type === "main") {
      const largest = levelUpTo(LARGEST_AUTOMATIC);
      hls.autoLevelCapping =
        bufferOf(video).ahead < BUFFER_TO_STEP_UP ? Math.min(largest, frag.level) : largest;
    }
  });
  hls.on(Hls.Events.FRAG_LOADED, (_, { frag: { type, stats } }) => {
    // From its first byte to its last, so that the time the server took to make it is left out.
    if (type === "main" && stats.loaded > 100_000) {
      onBandwidth((8000 * stats.loaded) / Math.max(1, stats.loading.end - stats.loading.first));
    }
  });
  hls.on(Hls.Events.ERROR, (_, { fatal }) => fatal && onFailure());
  sharpenWhenPaused(hls, video, signal);
  fixEarlySeeks(hls, video, signal);
  hls.loadSource(url);
  hls.attachMedia(video);
}
