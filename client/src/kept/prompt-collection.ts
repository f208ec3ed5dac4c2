import { SECOND } from "@reelpass/shared/time";

/** Enough to count as memory pressure. The buffer is never touched, so it takes addresses and no memory. */
const BALLAST_BYTES = 256_000_000;

/**
 * Prompts a full garbage collection, `times` times a second apart. Chromium keeps a deleted piece on the disk, and in
 * the quota, until every Blob that was read from it has been collected, and a quiet page collects nothing for long.
 */
export function promptCollection(times: number): void {
  const ballast: ArrayBuffer[] = [];
  try {
    ballast.push(new ArrayBuffer(BALLAST_BYTES));
  } catch {
    // The browser has collected all that it can before it refuses.
  }
  setTimeout(() => {
    ballast.pop();
    if (times > 1) {
      promptCollection(times - 1);
    }
  }, SECOND);
}
