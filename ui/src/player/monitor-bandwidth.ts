const CHECK_INTERVAL = 100;
/** With this many seconds in hand, the line is keeping up. */
const COMFORT = 4;
/** In milliseconds: how long to watch a line that brings under half of what is needed, and one that is just short. */
const PATIENCE = { doubt: 80, hopeless: 500, short: 2500, silent: 3000 };

const MOST_MEASURED = 2_000_000;

/** In seconds. */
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
 * Calls `onSlow` if a file arrives slower than it plays, with the share of its speed that the line carries.
 * It judges while the video is still paused, so the change is mostly over before anyone presses play.
 * Gives a function that ends the watch.
 */
export function monitorBandwidth(video: HTMLVideoElement, onSlow: (share: number) => void): () => void {
  let since: { time: number; total: number; hadMetadata: boolean } | undefined;

  function check(): void {
    const { total, ahead } = bufferOf(video);
    const time = performance.now();
    const hadMetadata = video.readyState > 0;
    const isWaiting = video.networkState === video.NETWORK_LOADING && ahead < COMFORT && !document.hidden;
    // The wait for a file's first bytes says nothing of the line's width.
    if (!isWaiting || since?.hadMetadata !== hadMetadata) {
      since = isWaiting ? { time, total, hadMetadata } : undefined;
      return;
    }
    const elapsed = time - since.time;
    const share = (1000 * (total - since.total)) / elapsed;
    const patience = share <= 0 ? PATIENCE.silent : share < 0.5 ? PATIENCE.hopeless : PATIENCE.short;
    if (elapsed >= patience && share < 1) {
      onSlow(Math.max(0, share));
    } else if (elapsed >= PATIENCE.silent) {
      since = undefined;
    }
  }

  const timer = setInterval(check, CHECK_INTERVAL);
  return () => clearInterval(timer);
}

/**
 * A player says nothing of a heavy file's progress until seconds of it have come, so a little is read beside
 * it. Gives the line's speed, in bits a second, if that is under `needed`. `onDoubt` is the early warning.
 */
export async function probeBandwidth(
  url: string,
  needed: number,
  onDoubt: () => void,
  signal: AbortSignal,
): Promise<number | undefined> {
  const { body } = await fetch(url, {
    signal,
    cache: "no-store",
    headers: { range: `bytes=0-${MOST_MEASURED}` },
  });
  const reader = body?.getReader();
  await reader?.read();
  const startedAt = performance.now();
  let bytes = 0;
  let isInDoubt = false;
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    bytes += chunk.value.length;
    const elapsed = performance.now() - startedAt;
    // The player has the other half of the line.
    const speed = (2 * 8000 * bytes) / elapsed;
    if (elapsed > PATIENCE.doubt && (speed >= needed || elapsed > PATIENCE.hopeless)) {
      await reader?.cancel();
      return speed < needed ? speed : undefined;
    }
    if (elapsed > PATIENCE.doubt && !isInDoubt) {
      isInDoubt = true;
      onDoubt();
    }
  }
  return undefined;
}
