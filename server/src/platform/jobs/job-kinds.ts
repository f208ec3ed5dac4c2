import type { JobRow } from "../db/tables.ts";

/** Each lane has its own slots in a worker, so that seconds of work never wait behind hours of it. */
export type Lane = "light" | "heavy" | "smaller" | "matching" | "mail" | "webhooks";

/** Within a lane, a higher priority goes first. */
export const JOB_KINDS = {
  inspect: { lane: "light", priority: 30 },
  preview: { lane: "light", priority: 25 },
  remux: { lane: "light", priority: 20 },
  poster: { lane: "light", priority: 10 },
  captions: { lane: "light", priority: 5 },
  describe: { lane: "light", priority: 0 },
  tidyDocument: { lane: "light", priority: 0 },
  eraseTeam: { lane: "light", priority: 0 },
  convert: { lane: "heavy", priority: 10 },
  thumbnails: { lane: "heavy", priority: 0 },
  smallerCopy: { lane: "smaller", priority: 0 },
  match: { lane: "matching", priority: 10 },
  fingerprint: { lane: "matching", priority: 0 },
  mail: { lane: "mail", priority: 10 },
  digest: { lane: "mail", priority: 0 },
  delivery: { lane: "webhooks", priority: 0 },
} as const satisfies Record<string, { lane: Lane; priority: number }>;

export type JobKind = keyof typeof JOB_KINDS;

/**
 * Runs a job. Returning ends it, whether the work succeeded or its input was invalid. Throwing means a server
 * error, and the job is retried with backoff. So a handler must be idempotent, and stop when `signal` fires.
 * Returning `runAgainAt` reschedules the job without counting as a failure.
 */
export type JobHandler = (
  job: JobRow,
  signal: AbortSignal,
) => Promise<{ runAgainAt: number } | undefined> | Promise<void>;

/** A runner takes only the kinds that it has handlers for. */
export type JobHandlers = Partial<Record<JobKind, JobHandler>>;
