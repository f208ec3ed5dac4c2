// What has happened in a team, in order. An event is written in the transaction that causes it, so
// there is never one without the other. It holds ids alone, and so outlives no deleted text.

import type { Verdict } from "@reelpass/shared/comments";
import { DAY } from "@reelpass/shared/time";
import { inBatches } from "../db/in-batches.ts";
import { runPrepared } from "../db/prepared.ts";
import type { Sql, Tables } from "../db/tables.ts";

export type TeamEvent =
  | { type: "comment.created"; videoId: string; commentId: string }
  | { type: "verdict.changed"; videoId: string; linkId: string; verdictId: string; verdict: Verdict | null }
  | { type: "link.viewed"; videoId: string; linkId: string }
  | { type: "video.ready" | "video.failed"; videoId: string };

const KEPT_FOR = 90 * DAY;

const insertEvents = (sql: Sql, rows: Tables["events"][]) => sql.insertInto("events").values(rows);

/** Call it under the team's lock, with the number of the team's last event. */
export async function storeEvents(
  { sql, teamId, now }: { sql: Sql; teamId: string; now: number },
  events: TeamEvent[],
  lastSeq: number,
): Promise<void> {
  const rows = events.map(({ type, ...data }, index) => ({
    teamId,
    seq: lastSeq + index + 1,
    type,
    data: JSON.stringify(data),
    createdAt: now,
  }));
  for (const batch of inBatches(rows)) {
    await runPrepared(sql, insertEvents, batch);
  }
}

export async function dropOldEvents(sql: Sql, now: number): Promise<void> {
  await sql
    .deleteFrom("events")
    .where("createdAt", "<", now - KEPT_FOR)
    .execute();
}
