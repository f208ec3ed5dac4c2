/** Quiet sound is enlarged to fill the stage, but not so far that silence looks like noise. */
const LEAST_FULL_SCALE = 32;

/** Reduces peaks to `count` heights from 0 to 1. Each is the loudest of its peaks, so that no short sound is lost. */
export function barsOf(peaks: Uint8Array, count: number): number[] {
  const fullScale = Math.max(LEAST_FULL_SCALE, ...peaks);
  return Array.from({ length: count }, (_, bar) => {
    const [start, end] = [bar, bar + 1].map((edge) => Math.floor((edge * peaks.length) / count));
    return Math.max(0, ...peaks.subarray(start, Math.max(end ?? 0, (start ?? 0) + 1))) / fullScale;
  });
}
