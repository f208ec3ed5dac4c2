import { SECOND } from "@reelpass/shared/time";
import { liveQuery } from "dexie";
import pLimit from "p-limit";

/** Runs `sendAll` whenever what `watched` reads has changed, one run at a time, and again soon after a failure. */
export function keepSending(
  noun: string,
  watched: () => Promise<unknown>,
  sendAll: () => Promise<void>,
): void {
  const runQueued = pLimit(1);
  let retry: ReturnType<typeof setTimeout>;
  function start(): void {
    runQueued(sendAll).catch((error) => {
      console.warn(`${noun} could not be sent, and will be tried again`, error);
      clearTimeout(retry);
      retry = setTimeout(start, 5 * SECOND);
    });
  }
  liveQuery(watched).subscribe((waiting) => waiting && start());
}
