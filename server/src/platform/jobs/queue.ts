// The jobs table. A job is added in the transaction that calls for it, and deleted only when it is done.
// Whoever runs it holds a lease; if the lease runs out, as when its holder is killed, anyone may take it.

import { setTimeout as sleep } from "node:timers/promises";
import { newId } from "@reelpass/shared/ids";
import { DAY, HOUR, MINUTE, SECOND } from "@reelpass/shared/time";
import type { Database } from "../db/database.ts";
import type { Param } from "../db/prepared.ts";
import type { JobRow, Sql } from "../db/tables.ts";
import { JOB_KINDS, type JobKind } from "./job-kinds.ts";

export const LEASE_LENGTH = 15 * SECOND;
const MAX_BACKOFF = 15 * MINUTE;
/** No job is put off for longer. */
const LONGEST_WAIT = { delivery: DAY, other: HOUR };
const NO_LEASE = { leaseHolder: null, leaseEndsAt: 0 };

export interface NewJob {
  kind: JobKind;
  subjectId: string;
  /** By default, at once. */
  runAt?: number;
  /** By default, the team. */
  groupId?: string;
}

/**
 * Returns a new job's turn: after its group's last job, but not before the turn that the queue has reached.
 */
async function nextTurn(sql: Sql, groupId: string, kind: JobKind): Promise<number> {
  const jobs = sql.selectFrom("jobs").where("kind", "=", kind);
  const { reached, own } = await sql
    .selectNoFrom([
      jobs
        .where("attempts", "=", 0)
        .select(({ fn }) => fn.min("turn").as("turn"))
        .as("reached"),
      jobs
        .where("groupId", "=", groupId)
        .select(({ fn }) => fn.max("turn").as("turn"))
        .as("own"),
    ])
    .executeTakeFirstOrThrow();
  return Math.max(reached ?? 0, (own ?? -1) + 1);
}

/**
 * Adds a job, replacing the subject's earlier job of the same kind and so aborting its run. Keeps the earlier
 * of their two start times.
 */
export async function addJob(
  sql: Sql,
  teamId: string,
  { kind, subjectId, runAt = 0, groupId = teamId }: NewJob,
): Promise<void> {
  const earlier = await sql
    .deleteFrom("jobs")
    .where("subjectId", "=", subjectId)
    .where("kind", "=", kind)
    .returning("runAt")
    .executeTakeFirst();
  await sql
    .insertInto("jobs")
    .values({
      id: newId(),
      kind,
      subjectId,
      teamId,
      groupId,
      priority: JOB_KINDS[kind].priority,
      turn: await nextTurn(sql, groupId, kind),
      attempts: 0,
      runAt: Math.min(runAt, earlier?.runAt ?? runAt),
      ...NO_LEASE,
    })
    .execute();
}

export async function isQueued(sql: Sql, { kind, subjectId }: NewJob): Promise<boolean> {
  const job = sql.selectFrom("jobs").select("id").where("subjectId", "=", subjectId).where("kind", "=", kind);
  return (await job.executeTakeFirst()) !== undefined;
}

export async function cancelJobs(sql: Sql, subjectIds: string[]): Promise<void> {
  await sql.deleteFrom("jobs").where("subjectId", "in", subjectIds).execute();
}

interface Claim {
  holder: string;
  now: number;
  kinds: string[];
  exceptGroups: string[];
}

export function claimJob(sql: Sql, { holder, now, kinds, exceptGroups }: Claim): Promise<JobRow | undefined> {
  const next = sql
    .selectFrom("jobs")
    .select("id")
    .where("kind", "in", kinds)
    .where("runAt", "<=", now)
    .where("leaseEndsAt", "<=", now)
    .$if(exceptGroups.length > 0, (query) => query.where("groupId", "not in", exceptGroups))
    .orderBy("priority", "desc")
    .orderBy("turn")
    .limit(1)
    .forUpdate()
    .skipLocked();
  return sql
    .updateTable("jobs")
    .set((column) => ({
      leaseHolder: holder,
      leaseEndsAt: now + LEASE_LENGTH,
      attempts: column("attempts", "+", 1),
    }))
    .where("id", "=", next)
    .returningAll()
    .executeTakeFirst();
}

/** Extends the holder's leases. Returns the ids of the jobs that it still holds. */
export async function renewLeases(sql: Sql, holder: string, ids: string[], now: number): Promise<string[]> {
  const held = await sql
    .updateTable("jobs")
    .set({ leaseEndsAt: now + LEASE_LENGTH })
    .where("id", "in", ids)
    .where("leaseHolder", "=", holder)
    .returning("id")
    .execute();
  return held.map(({ id }) => id);
}

/** Frees one holder's jobs, or everyone's. */
export async function releaseLeases(sql: Sql, holder?: string): Promise<void> {
  await sql
    .updateTable("jobs")
    .set(NO_LEASE)
    .where("leaseHolder", holder ? "=" : "is not", holder ?? null)
    .execute();
}

/** Ends the waits, and shortens the leases, that can only have been set while a clock was ahead. */
export async function clampJobs(sql: Sql, now: number): Promise<void> {
  const beyond = (wait: number) => now + wait + MINUTE;
  await sql
    .updateTable("jobs")
    .set({ runAt: now })
    .where("runAt", ">", beyond(LONGEST_WAIT.other))
    .where((job) => job("kind", "<>", "delivery").or("runAt", ">", beyond(LONGEST_WAIT.delivery)))
    .execute();
  await sql
    .updateTable("jobs")
    .set({ leaseEndsAt: now + LEASE_LENGTH })
    .where("leaseEndsAt", ">", beyond(LEASE_LENGTH))
    .execute();
}

export async function finishJob(sql: Sql, { id }: JobRow): Promise<void> {
  await sql.deleteFrom("jobs").where("id", "=", id).execute();
}

export async function rescheduleJob(sql: Sql, job: JobRow, runAt: number): Promise<void> {
  await sql
    .updateTable("jobs")
    .set({ ...NO_LEASE, runAt, attempts: 1, lastError: null })
    .where("id", "=", job.id)
    .where("leaseHolder", "=", job.leaseHolder)
    .execute();
}

export function backoffAfter(attempts: number): number {
  return Math.min(MAX_BACKOFF, SECOND * 2 ** (attempts - 1));
}

export async function retryJobLater(sql: Sql, job: JobRow, now: number, cause: string): Promise<void> {
  await sql
    .updateTable("jobs")
    .set({ ...NO_LEASE, runAt: now + backoffAfter(job.attempts), lastError: cause.replaceAll("\0", "") })
    .where("id", "=", job.id)
    .where("leaseHolder", "=", job.leaseHolder)
    .execute();
}

const unfailedJob = (sql: Sql, kind: Param<JobKind>, subjectId: Param<string>) =>
  sql
    .selectFrom("jobs")
    .select("id")
    .where("subjectId", "=", subjectId)
    .where("kind", "=", kind)
    .where("lastError", "is", null);

/** Resolves when the job is done or has failed once, or after `longest` milliseconds. */
export async function waitForJob(
  database: Database,
  { kind, subjectId }: NewJob,
  longest: number,
): Promise<void> {
  const deadline = performance.now() + longest;
  while (performance.now() < deadline && (await database.lookUp(unfailedJob, kind, subjectId))) {
    await sleep(10);
  }
}
