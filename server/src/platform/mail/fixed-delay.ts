import { setTimeout as sleep } from "node:timers/promises";
import type { Logger } from "pino";

/** Far longer than queuing a message takes. */
const DELAY = 200;

export const fixedDelay = () => sleep(DELAY);

/** Runs work that only some addresses cause, so that neither the response nor its timing reveals whether it ran. */
export async function withFixedDelay(log: Logger, work: Promise<void>): Promise<void> {
  await Promise.all([work.catch((err) => log.error({ err }, "could not queue a message")), fixedDelay()]);
}
