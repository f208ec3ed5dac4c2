// Every write to a team's rows goes through here. Writers to one team take turns, across processes,
// so its facts are numbered in commit order and a reader's cursor can never skip one.
import type { Fact } from "@reelpass/shared/facts";
import type { Database, Notice } from "../db/database.ts";
import { inBatches } from "../db/in-batches.ts";
import { runShaped } from "../db/run-shaped.ts";
import type { Sql } from "../db/tables.ts";

export interface TeamChange {
  teamId: string;
  sql: Sql;
  /** The number of the team's newest stored Yjs update. */
  updateSeq: number;
  /** Stores a fact with the change, for the team's devices. */
  publish(fact: Fact): void;
  afterCommit(notice: Notice): void;
}

async function storeFacts({ sql, teamId }: TeamChange, facts: Fact[], lastSeq: number): Promise<void> {
  const rows = facts.map((fact, index) => ({
    teamId,
    kind: fact.kind,
    id: fact.id,
    seq: lastSeq + index + 1,
    body: JSON.stringify(fact),
  }));
  for (const batch of inBatches(rows)) {
    await runShaped(sql, "store facts", batch.flatMap(Object.values), () =>
      sql
        .insertInto("facts")
        .values(batch)
        .onConflict((conflict) =>
          conflict
            .columns(["teamId", "kind", "id"])
            .doUpdateSet(({ ref }) => ({ seq: ref("excluded.seq"), body: ref("excluded.body") })),
        ),
    );
  }
}

export async function changeTeam<Result>(
  database: Database,
  teamId: string,
  work: (change: TeamChange) => Promise<Result>,
): Promise<Result> {
  const notices: Notice[] = [];
  const result = await database.sql.transaction().execute(async (sql) => {
    const [head] = await runShaped(sql, "team head", [teamId], () =>
      database.locking(sql.selectFrom("teams").select(["updateSeq", "factSeq"]).where("id", "=", teamId)),
    );
    if (!head) {
      throw new Error("There is no such team");
    }
    const facts = new Map<string, Fact>();
    const publish = (fact: Fact) => void facts.set(`${fact.kind}:${fact.id}`, fact);
    const afterCommit = (notice: Notice) => void notices.push(notice);
    const change = { teamId, sql, updateSeq: head.updateSeq, publish, afterCommit };
    const outcome = await work(change);
    if (facts.size > 0 || change.updateSeq !== head.updateSeq) {
      afterCommit({ type: "team", teamId });
      await storeFacts(change, [...facts.values()], head.factSeq);
      const next = { updateSeq: change.updateSeq, factSeq: head.factSeq + facts.size };
      await runShaped(sql, "move team head", [next.updateSeq, next.factSeq, teamId], () =>
        sql.updateTable("teams").set(next).where("id", "=", teamId),
      );
    }
    return outcome;
  });
  for (const notice of notices) {
    database.announce(notice);
  }
  return result;
}
