import { setTimeout as sleep } from "node:timers/promises";
import type { Logger } from "pino";

/** Far longer than queuing a message takes. */
const DELAY = 200;

export const fixedDelay = () => sleep(DELAY);

/** For work that only some addresses cause. Neither the answer nor its time may show whether there was any. */
export async function withFixedDelay(log: Logger, work: Promise<void>): Promise<void> {
  await Promise.all([work.catch((err) => log.error({ err }, "could not queue a message")), fixedDelay()]);
}
