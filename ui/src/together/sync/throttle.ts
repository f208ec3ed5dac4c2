/**
 * Returns a function that asks for `run`, which is then called at most once an interval. Requests are coalesced, and
 * the last is never lost.
 */
export function throttle(run: () => void, interval: number, signal: AbortSignal): () => void {
  let ranAt = Number.NEGATIVE_INFINITY;
  let isPending = false;

  function flush(): void {
    isPending = false;
    ranAt = performance.now();
    if (!signal.aborted) {
      run();
    }
  }

  return () => {
    if (!isPending) {
      isPending = true;
      const wait = ranAt + interval - performance.now();
      // A hidden tab's timers fire only once a second.
      void (wait > 0 ? setTimeout(flush, wait) : Promise.resolve().then(flush));
    }
  };
}
