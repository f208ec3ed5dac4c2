/** Seconds without progress that count as a stall, while the browser is fetching nothing. */
const IDLE_LIMIT = 3;
/** The same while it fetches or seeks. Browsers report bytes in blocks, which a slow connection takes a while to fill. */
const BUSY_LIMIT = 12;

function isWaiting(video: HTMLVideoElement): boolean {
  if (video.error || video.ended) {
    return false;
  }
  if (!video.paused) {
    return video.readyState < video.HAVE_FUTURE_DATA;
  }
  // A browser may put off loading until the tab is shown or, as on iOS, until a tap. That is no stall.
  const lacksFrame = video.readyState < video.HAVE_CURRENT_DATA;
  return !document.hidden && (video.seeking || (lacksFrame && video.networkState === video.NETWORK_LOADING));
}

/**
 * Calls `onStall` when a video waits, and neither gets bytes nor moves. Browsers raise no error for a
 * connection that hangs or a decoder that is stuck. Gives a function that ends the watch.
 */
export function watchForStall(video: HTMLVideoElement, onStall: () => void): () => void {
  let quietSeconds = 0;
  let lastTime = video.currentTime;
  // Doubles with each call until the video stops waiting, so that even the slowest connection is left alone in the end.
  let backoff = 1;

  function onProgress(): void {
    quietSeconds = 0;
  }

  function check(): void {
    const isIdle = video.networkState === video.NETWORK_IDLE && !video.seeking;
    if (!isWaiting(video)) {
      quietSeconds = 0;
      backoff = 1;
    } else if (video.currentTime !== lastTime) {
      quietSeconds = 0;
    } else if (++quietSeconds >= backoff * (isIdle ? IDLE_LIMIT : BUSY_LIMIT)) {
      quietSeconds = 0;
      backoff *= 2;
      onStall();
    }
    lastTime = video.currentTime;
  }

  const timer = setInterval(check, 1000);
  video.addEventListener("progress", onProgress);
  return () => {
    clearInterval(timer);
    video.removeEventListener("progress", onProgress);
  };
}
