// Takes jobs from the queue and runs them, in a server or in `reelpass worker`.

import { newId } from "@reelpass/shared/ids";
import { SECOND } from "@reelpass/shared/time";
import pLimit from "p-limit";
import type { Logger } from "pino";
import type { Clock } from "../config/clock.ts";
import type { Database } from "../db/database.ts";
import type { JobRow } from "../db/tables.ts";
import { JOB_KINDS, type JobHandlers, type JobKind, type Lane } from "./job-kinds.ts";
import {
  backoffAfter,
  claimJob,
  finishJob,
  LEASE_LENGTH,
  releaseLeases,
  renewLeases,
  rescheduleJob,
  retryJobLater,
} from "./queue.ts";

const CHECK_INTERVAL = SECOND;
const RENEW_INTERVAL = LEASE_LENGTH / 4;

interface Needs {
  database: Database;
  now: Clock;
  log: Logger;
}

interface Run {
  job: JobRow;
  lane: Lane;
  abortController: AbortController;
  ended: Promise<void>;
}

/** Receivers are other people's servers, so one of them gets few requests at once, however many slots are free. */
const MAX_PER_GROUP: Partial<Record<Lane, number>> = { webhooks: 2 };

export async function startRunner(
  { database, now, log }: Needs,
  handlers: JobHandlers,
  slots: Partial<Record<Lane, number>>,
) {
  const { sql } = database;
  const holder = newId();
  const runs = new Map<string, Run>();
  const serially = pLimit(1);
  let isStopped = false;
  let renewAt = 0;

  async function run(job: JobRow, signal: AbortSignal): Promise<void> {
    const { kind, subjectId, attempts } = job;
    log.debug({ kind, subjectId, attempts }, "job started");
    try {
      const outcome = await handlers[kind as JobKind]?.(job, signal);
      await (outcome?.runAgainAt ? rescheduleJob(sql, job, outcome.runAgainAt) : finishJob(sql, job));
      log.debug({ kind, subjectId }, "job done");
    } catch (err) {
      // A job that was stopped has been cancelled, or is someone else's now.
      if (!signal.aborted) {
        const retryInSeconds = backoffAfter(attempts) / SECOND;
        log.error({ err, kind, subjectId, attempts, retryInSeconds }, "a job failed and will be tried again");
        await retryJobLater(sql, job, now(), String(err));
      }
    }
  }

  function start(job: JobRow, lane: Lane): void {
    const abortController = new AbortController();
    const ended = run(job, abortController.signal)
      .catch((err) => log.error({ err }, "could not reschedule a job; it runs again when its lease ends"))
      .finally(() => {
        runs.delete(job.id);
        check();
      });
    runs.set(job.id, { job, lane, abortController, ended });
  }

  /**
   * Claims jobs until the lane is full. In a lane of several slots no group gets them all, so one group's
   * backlog never starves another.
   */
  async function fill(lane: Lane): Promise<void> {
    const size = slots[lane] ?? 0;
    const share = MAX_PER_GROUP[lane] ?? Math.max(1, size - 1);
    const kinds = (Object.keys(handlers) as JobKind[]).filter((kind) => JOB_KINDS[kind].lane === lane);
    while (!isStopped && kinds.length > 0) {
      const groups = [...runs.values()].filter((run) => run.lane === lane).map(({ job }) => job.groupId);
      const exceptGroups = groups.filter(
        (group) => groups.filter((other) => other === group).length >= share,
      );
      const job = groups.length < size && (await claimJob(sql, { holder, now: now(), kinds, exceptGroups }));
      if (!job) {
        return;
      }
      // It is already running here if its lease ran out unrenewed, as when the machine was asleep.
      if (!runs.has(job.id)) {
        start(job, lane);
      }
    }
  }

  async function stopLostJobs(): Promise<void> {
    renewAt = now() + RENEW_INTERVAL;
    const held = await renewLeases(sql, holder, [...runs.keys()], now());
    for (const [id, { abortController }] of runs) {
      if (!held.includes(id)) {
        abortController.abort();
      }
    }
  }

  async function checkOnce(): Promise<void> {
    if (runs.size > 0 && now() >= renewAt) {
      await stopLostJobs();
    }
    for (const lane of Object.keys(slots) as Lane[]) {
      await fill(lane);
    }
  }

  function check(): void {
    if (!isStopped && serially.pendingCount === 0) {
      serially(checkOnce).catch((err) => log.error({ err }, "could not read the job queue"));
    }
  }

  if (!database.isShared) {
    // No other process can hold a lease, so a killed run's jobs need not wait for theirs to end.
    await releaseLeases(sql);
  }
  database.listen((notice) => {
    if (notice.type === "jobs") {
      renewAt = 0;
      check();
    }
  });
  const timer = setInterval(check, CHECK_INTERVAL);
  check();

  return {
    /** Aborts the running jobs, and releases their leases for another runner. */
    async stop(): Promise<void> {
      isStopped = true;
      clearInterval(timer);
      await serially(async () => {
        const stopping = [...runs.values()];
        for (const { abortController } of stopping) {
          abortController.abort();
        }
        await Promise.all(stopping.map(({ ended }) => ended));
      });
      await releaseLeases(sql, holder).catch((err) => log.warn({ err }, "could not free the jobs in hand"));
    },
  };
}
