import { HOUR, SECOND } from "@reelpass/shared/time";
import type { Logger } from "pino";
import { Piscina } from "piscina";
import { distPath } from "../../platform/config/dist-path.ts";
import type * as worker from "./media-worker.ts";

type Task = "plan" | "measureFile" | "measureFootage" | "remux";

/** How Node words a failed system call. The error's code does not survive the trip between threads. */
const SYSTEM_ERROR = /^E[A-Z]+: /;

/** Runs media-worker.ts on threads with a cap on memory, since the files come from users. */
export function createContainerReader(log: Logger, threads: number) {
  const pool = new Piscina({
    filename: distPath("media-worker.js"),
    minThreads: 0,
    maxThreads: threads,
    idleTimeout: 30 * SECOND,
    resourceLimits: { maxOldGenerationSizeMb: 512 },
  });
  return {
    /** Runs a task. Returns undefined if the file is unsupported and needs ffmpeg. Throws on a server error. */
    async run<Name extends Task>(
      name: Name,
      task: Parameters<(typeof worker)[Name]>[0],
      signal: AbortSignal,
    ): Promise<Awaited<ReturnType<(typeof worker)[Name]>> | undefined> {
      try {
        return await pool.run(task, { name, signal: AbortSignal.any([signal, AbortSignal.timeout(HOUR)]) });
      } catch (err) {
        if (signal.aborted || SYSTEM_ERROR.test((err as Error).message)) {
          throw err;
        }
        log.info({ err, task: name }, "the container reader could not handle a file");
        return undefined;
      }
    },
    close: () => pool.destroy(),
  };
}

export type ContainerReader = ReturnType<typeof createContainerReader>;
