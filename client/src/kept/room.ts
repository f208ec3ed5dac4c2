const MAX_RESERVE = 1_000_000_000;
const RESERVE_SHARE = 0.1;
const GIBIBYTE = 2 ** 30;

export interface Room {
  /** What kept videos may still use. It leaves out the reserve. */
  freeBytes: number;
  /** What downloads leave free for uploads, recordings and comments. */
  reserveBytes: number;
}

/**
 * Reads the room that the browser gives this site. Undefined where it does not say: on plain HTTP, in Safari 16, and
 * in Chromium's web pages, which are told their usage plus a whole number of gibibytes whatever the real quota.
 */
export async function readRoom(): Promise<Room | undefined> {
  // A browser that blocks storage for this site rejects, which says as little as having no estimate.
  const { quota, usage = 0 } = (await navigator.storage?.estimate?.().catch(() => undefined)) ?? {};
  if (!quota || (quota > usage && (quota - usage) % GIBIBYTE === 0)) {
    return undefined;
  }
  const reserveBytes = Math.ceil(Math.min(MAX_RESERVE, quota * RESERVE_SHARE));
  return { freeBytes: Math.max(0, quota - usage - reserveBytes), reserveBytes };
}

/** Whether the browser has promised not to clear this site's storage when the disk runs low. */
export async function isStoragePersistent(): Promise<boolean> {
  return (await navigator.storage?.persisted?.()) ?? false;
}

/** Asks for that promise, and returns whether it was given. Only a page can ask, and best right after a click. */
export async function askForPersistentStorage(): Promise<boolean> {
  return (await navigator.storage?.persist?.()) ?? false;
}
