// Every write that makes an update, a fact or an event goes through here. Writers to one team take turns, across processes,
// so its facts and events are numbered in commit order and a reader's cursor can never skip one.

import type { Fact } from "@reelpass/shared/facts";
import { ACTIVITY_LIFETIME } from "@reelpass/shared/time";
import type { Clock } from "../../config/clock.ts";
import { newsOf, storeEvents, type TeamEvent } from "../../events/events.ts";
import { addJob, type NewJob } from "../../jobs/queue.ts";
import type { Database, Notice } from "../database.ts";
import { type Param, type ParamRow, runInBatches, runPrepared } from "../prepared.ts";
import type { Sql, Tables, TeamScope } from "../tables.ts";

/** The dependencies of `changeTeam`. */
export interface TeamWriter {
  database: Database;
  now: Clock;
}

export interface TeamChange extends TeamScope {
  /** The number of the team's newest stored Yjs update. */
  updateSeq: number;
  /** Stores a fact with the change, for the team's devices. */
  publish(fact: Fact): void;
  record(event: TeamEvent): void;
  enqueue(job: NewJob): Promise<void>;
  afterCommit(notice: Notice): void;
}

type Head = { updateSeq: number; factSeq: number; eventSeq: number };

const lockTeam = (sql: Sql, teamId: Param<string>) =>
  sql
    .selectFrom("teams")
    .select(["updateSeq", "factSeq", "eventSeq"])
    .where("id", "=", teamId)
    .forNoKeyUpdate();

const moveHead = (sql: Sql, teamId: Param<string>, head: ParamRow<Head>) =>
  sql.updateTable("teams").set(head).where("id", "=", teamId);

const upsertFacts = (sql: Sql, rows: ParamRow<Tables["facts"]>[]) =>
  sql
    .insertInto("facts")
    .values(rows)
    .onConflict((conflict) =>
      conflict
        .columns(["teamId", "kind", "id"])
        .doUpdateSet(({ ref }) => ({ seq: ref("excluded.seq"), body: ref("excluded.body") })),
    );

async function storeFacts({ sql, teamId }: TeamChange, facts: Fact[], lastSeq: number): Promise<void> {
  const rows = facts.map((fact, index) => ({
    teamId,
    kind: fact.kind,
    id: fact.id,
    seq: lastSeq + index + 1,
    body: JSON.stringify(fact),
    expiresAt: fact.kind === "news" ? fact.at + ACTIVITY_LIFETIME : null,
  }));
  await runInBatches(sql, upsertFacts, rows);
}

export async function changeTeam<Result>(
  { database, now }: TeamWriter,
  teamId: string,
  work: (change: TeamChange) => Promise<Result>,
): Promise<Result> {
  const notices = new Map<string, Notice>();
  const result = await database.sql.transaction().execute(async (sql) => {
    const [head] = await runPrepared(sql, lockTeam, teamId);
    if (!head) {
      throw new Error("There is no such team");
    }
    const facts = new Map<string, Fact>();
    const events: TeamEvent[] = [];
    const change: TeamChange = {
      teamId,
      sql,
      now: now(),
      updateSeq: head.updateSeq,
      publish: (fact) => void facts.set(`${fact.kind}:${fact.id}`, fact),
      record(event) {
        events.push(event);
        change.afterCommit({ type: "events", teamId });
        const news = newsOf(event);
        if (news) {
          change.publish({ kind: "news", at: change.now, ...news });
        }
      },
      afterCommit: (notice) => void notices.set(JSON.stringify(notice), notice),
      async enqueue(job) {
        await addJob(sql, teamId, job);
        change.afterCommit({ type: "jobs" });
      },
    };
    const outcome = await work(change);
    if (facts.size > 0 || events.length > 0 || change.updateSeq !== head.updateSeq) {
      change.afterCommit({ type: "team", teamId });
      await storeFacts(change, [...facts.values()], head.factSeq);
      await storeEvents(change, events, head.eventSeq);
      await runPrepared(sql, moveHead, teamId, {
        updateSeq: change.updateSeq,
        factSeq: head.factSeq + facts.size,
        eventSeq: head.eventSeq + events.length,
      });
    }
    return outcome;
  });
  for (const notice of notices.values()) {
    database.announce(notice);
  }
  return result;
}
