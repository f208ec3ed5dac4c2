// Decides whether a file downloads too slowly to play. monitor-bandwidth.ts takes the measurements.

/** With this many seconds buffered ahead, the download is keeping up. */
const SAFE_BUFFER = 4;
/** Milliseconds to observe a download that runs at under half of the playing speed, at under all of it, or not at all. */
const WINDOW = { verySlow: 500, slow: 2500, stalled: 3000 };
/** Milliseconds before a probe's speed means anything. */
const PROBE_WARM_UP = 80;

export interface BufferSample {
  /** In milliseconds. */
  time: number;
  /** Seconds buffered in all, and ahead of the playhead. */
  total: number;
  ahead: number;
  hasMetadata: boolean;
  /** The browser is fetching, in a visible tab. */
  isLoading: boolean;
}

export interface BufferTrend {
  /** The sample that began the current window. */
  start?: BufferSample;
  /** Seconds of video that arrive each second. Set only once that is known to be too few. */
  slowRate?: number;
}

export function reduceBufferTrend({ start }: BufferTrend, sample: BufferSample): BufferTrend {
  if (!sample.isLoading || sample.ahead >= SAFE_BUFFER) {
    return {};
  }
  // The wait for a file's first bytes says nothing about bandwidth.
  if (start?.hasMetadata !== sample.hasMetadata) {
    return { start: sample };
  }
  const elapsed = sample.time - start.time;
  const rate = (1000 * (sample.total - start.total)) / elapsed;
  if (rate < 1 && elapsed >= (rate <= 0 ? WINDOW.stalled : rate < 0.5 ? WINDOW.verySlow : WINDOW.slow)) {
    return { start, slowRate: Math.max(0, rate) };
  }
  return elapsed >= WINDOW.stalled ? {} : { start };
}

/** Judges a probe that has run for `elapsed` milliseconds. Both speeds are in bits a second. */
export function judgeProbe(bandwidth: number, needed: number, elapsed: number) {
  if (elapsed <= PROBE_WARM_UP) {
    return "unknown";
  }
  return bandwidth >= needed ? "enough" : elapsed > WINDOW.verySlow ? "tooSlow" : "suspect";
}
