import { once } from "node:events";

/** Resolves on SIGINT or SIGTERM. Call it before reporting that the process is ready, so that no signal is missed. */
export async function untilSignal(): Promise<void> {
  await Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
}
