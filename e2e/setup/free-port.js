import { once } from "node:events";
import { createServer } from "node:net";

/** Each worker of a run has its own ports. Above 10080, the last one that browsers refuse. */
const RANGE = { first: 11_000, ports: 1000, workers: 20 };
/** Starts anywhere, so that two runs on one machine seldom meet. */
let nextOffset = Math.floor(Math.random() * RANGE.ports);

/**
 * For a program that cannot take port 0, or that must get its port back after a restart. Below the range that the
 * system hands out, so none is taken meanwhile.
 */
export async function freePort() {
  const worker = Number(process.env.TEST_PARALLEL_INDEX ?? process.env.VITEST_POOL_ID ?? -1) + 1;
  const port = RANGE.first + (worker % RANGE.workers) * RANGE.ports + (nextOffset++ % RANGE.ports);
  const probe = createServer().listen(port, "127.0.0.1");
  const isFree = await once(probe, "listening").then(
    () => true,
    () => false,
  );
  await new Promise((resolve) => probe.close(resolve));
  return isFree ? port : freePort();
}
