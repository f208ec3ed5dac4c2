import { HOUR, SECOND } from "@reelpass/shared/time";
import { Piscina } from "piscina";
import { distPath } from "../../platform/config/dist-path.ts";
import type { MatchOutcome } from "./match-worker.ts";

/** Runs match-worker.ts. Its threads end soon after their work, which frees the fingerprints' memory. */
export function createMatcher(threads: number) {
  const pool = new Piscina({
    filename: distPath("match-worker.js"),
    minThreads: 0,
    maxThreads: threads,
    idleTimeout: 5 * SECOND,
    resourceLimits: { maxOldGenerationSizeMb: 1024 },
  });
  return {
    match: (paths: [from: string, to: string], signal: AbortSignal): Promise<MatchOutcome> =>
      pool.run(paths, { signal: AbortSignal.any([signal, AbortSignal.timeout(HOUR)]) }),
    close: () => pool.destroy(),
  };
}

export type Matcher = ReturnType<typeof createMatcher>;
