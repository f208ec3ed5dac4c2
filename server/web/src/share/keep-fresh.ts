import { SECOND } from "@reelpass/shared/time";

const RETRY_DELAY = 3 * SECOND;

/**
 * Keeps a fetched value current. One request runs at a time, and the refreshes that are asked for meanwhile share the
 * next, since the running one may have been answered before their change. `onValue` is not called for a repeat.
 */
export function keepFresh<Value>(
  load: () => Promise<Value>,
  onValue: (value: Value) => void,
  onFailure?: () => void,
) {
  let running: Promise<void> = Promise.resolve();
  let next: Promise<void> | undefined;
  let shown: string | undefined;
  let retry: ReturnType<typeof setTimeout>;
  let isStopped = false;

  async function run(): Promise<void> {
    next = undefined;
    clearTimeout(retry);
    if (isStopped) {
      return;
    }
    try {
      const value = await load();
      const text = JSON.stringify(value);
      if (!isStopped && text !== shown) {
        shown = text;
        onValue(value);
      }
    } catch {
      // The last value stays on show. The page's own check notices if access has ended.
      if (!isStopped) {
        retry = setTimeout(refresh, RETRY_DELAY);
        onFailure?.();
      }
    }
  }

  /** Resolves when a request that started after this call has ended, even in failure. */
  function refresh(): Promise<void> {
    next ??= running.then(run);
    running = next;
    return next;
  }

  return {
    refresh,
    stop(): void {
      isStopped = true;
      clearTimeout(retry);
    },
  };
}
