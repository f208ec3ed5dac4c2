import { type BufferTrend, judgeProbe, reduceBufferTrend } from "./bandwidth.ts";

const SAMPLE_INTERVAL = 100;
const PROBE_BYTES = 2_000_000;

/** Returns the seconds that are buffered in all, and ahead of the playhead. */
export function bufferOf({ buffered, currentTime, duration }: HTMLVideoElement) {
  let [total, ahead] = [0, 0];
  for (let index = 0; index < buffered.length; index++) {
    const [start, end] = [buffered.start(index), buffered.end(index)];
    total += end - start;
    if (start <= currentTime && currentTime <= end) {
      ahead = end >= duration ? Number.POSITIVE_INFINITY : end - currentTime;
    }
  }
  return { total, ahead };
}

/**
 * Calls `onSlow` if a file arrives slower than it plays, with the ratio of the two speeds. A paused video is
 * judged too, so the switch is mostly over before anyone presses play. Returns a function that stops it.
 */
export function monitorBandwidth(video: HTMLVideoElement, onSlow: (rate: number) => void): () => void {
  let trend: BufferTrend = {};
  const timer = setInterval(() => {
    trend = reduceBufferTrend(trend, {
      ...bufferOf(video),
      time: performance.now(),
      hasMetadata: video.readyState > 0,
      isLoading: video.networkState === video.NETWORK_LOADING && !document.hidden,
    });
    if (trend.slowRate !== undefined) {
      onSlow(trend.slowRate);
    }
  }, SAMPLE_INTERVAL);
  return () => clearInterval(timer);
}

/**
 * Downloads a little of a heavy file beside the player, which reports no progress until seconds of it have come.
 * Returns the bandwidth, in bits a second, if that is under `needed`. `onSuspect` is the early warning.
 */
export async function probeBandwidth(
  url: string,
  needed: number,
  onSuspect: () => void,
  signal: AbortSignal,
): Promise<number | undefined> {
  const { body } = await fetch(url, {
    signal,
    cache: "no-store",
    headers: { range: `bytes=0-${PROBE_BYTES}` },
  });
  const reader = body?.getReader();
  await reader?.read();
  const startedAt = performance.now();
  let bytes = 0;
  let hasWarned = false;
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    bytes += chunk.value.length;
    const elapsed = performance.now() - startedAt;
    // The player is using the other half of the bandwidth.
    const bandwidth = (2 * 8000 * bytes) / elapsed;
    const verdict = judgeProbe(bandwidth, needed, elapsed);
    if (verdict === "enough" || verdict === "tooSlow") {
      await reader?.cancel();
      return verdict === "tooSlow" ? bandwidth : undefined;
    }
    if (verdict === "suspect" && !hasWarned) {
      hasWarned = true;
      onSuspect();
    }
  }
  return undefined;
}
