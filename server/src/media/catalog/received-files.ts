// A file that a guest sends belongs to no video, so no link can show it. Its row in `receivedFiles` accounts for its
// bytes until a member accepts it. The same bytes then become a video's original.

import type { ReceivedSummary } from "@reelpass/shared/received";
import type { Expression, ExpressionBuilder, SqlBool } from "kysely";
import type { Database } from "../../platform/db/database.ts";
import type { ReceivedRow, ReceivedState } from "../../platform/db/file-tables.ts";
import type { Sql, Tables } from "../../platform/db/tables.ts";
import { changeTeam, type TeamChange, type TeamWriter } from "../../platform/db/team/change-team.ts";
import type { MediaStore } from "../../platform/storage/store.ts";

/** The states in which all of a file should be in the storage. */
export const WHOLE_STATES: ReceivedState[] = ["waiting", "accepting"];
/** The states that count toward the team's quota and the link's limits. An upload counts in full from its start. */
export const CHARGED_STATES: ReceivedState[] = ["uploading", ...WHOLE_STATES];
/** The states in which the team's list shows a file. */
export const LISTED_STATES = ["uploading", "waiting", "missing"] as const satisfies ReceivedState[];

const MAX_BATCHES = 50;

export type WhichReceived = (file: ExpressionBuilder<Tables, "receivedFiles">) => Expression<SqlBool>;

/** Sums the team's or the link's files: by default, those that count toward its limits. */
export async function totalReceived(
  sql: Sql,
  owner: "teamId" | "linkId",
  id: string,
  states = CHARGED_STATES,
) {
  const { bytes, count } = await sql
    .selectFrom("receivedFiles")
    .select(({ fn }) => [fn.sum("size").as("bytes"), fn.countAll().as("count")])
    .where(owner, "=", id)
    .where("state", "in", states)
    .executeTakeFirstOrThrow();
  return { bytes: Number(bytes), count: Number(count) };
}

export async function summariseReceived(sql: Sql, teamId: string): Promise<ReceivedSummary> {
  const rows = await sql
    .selectFrom("receivedFiles")
    .select(({ fn }) => [
      "linkId",
      fn.max("senderName").as("senderName"),
      fn.max("senderEmail").as("senderEmail"),
      fn.min("name").as("firstName"),
      fn.countAll().as("count"),
      fn.max("updatedAt").as("at"),
    ])
    .where((file) => file.and({ teamId, state: "waiting" }))
    .groupBy(["linkId", "guestHash"])
    .orderBy("at", "desc")
    .execute();
  const batches = rows.map((row) => ({ ...row, count: Number(row.count), at: Number(row.at) }));
  const count = batches.reduce((sum, batch) => sum + batch.count, 0);
  const arriving = (await totalReceived(sql, "teamId", teamId, ["uploading"])).count;
  return { count, arriving, batches: batches.slice(0, MAX_BATCHES) };
}

/** Tells the team's devices what is waiting. */
export async function publishReceived({ sql, teamId, publish }: TeamChange): Promise<void> {
  publish({ kind: "received", id: teamId, ...(await summariseReceived(sql, teamId)) });
}

/** Moves the team's matching files to another state, and returns how many there were. */
export async function moveReceived(
  change: TeamChange,
  which: WhichReceived,
  from: readonly ReceivedState[],
  columns: Partial<ReceivedRow> & Pick<ReceivedRow, "state">,
): Promise<number> {
  const { numUpdatedRows } = await change.sql
    .updateTable("receivedFiles")
    .set(columns)
    .where("teamId", "=", change.teamId)
    .where("state", "in", from)
    .where(which)
    .executeTakeFirst();
  if (numUpdatedRows > 0) {
    await publishReceived(change);
    if (columns.state === "dropped" || columns.state === "discarded") {
      change.afterCommit({ type: "filesDropped" });
    }
  }
  return Number(numUpdatedRows);
}

/** Deletes the bytes of dropped and discarded files. Each keeps its row until then, so a crash only delays it. */
export async function deleteDroppedReceived(needs: { database: Database; media: MediaStore }): Promise<void> {
  const { sql } = needs.database;
  const files = await sql
    .selectFrom("receivedFiles")
    .select(["id", "key", "state"])
    .where("state", "in", ["dropped", "discarded"])
    .execute();
  for (const { id, key, state } of files) {
    await needs.media.remove(key);
    await (state === "dropped"
      ? sql.deleteFrom("receivedFiles").where("id", "=", id).execute()
      : sql.updateTable("receivedFiles").set({ state: "settled" }).where("id", "=", id).execute());
  }
}

/** Marks the received file that has this key, if any, as missing. Its row waits for it to come back. */
export async function markReceivedMissing(writer: TeamWriter, teamId: string, key: string): Promise<void> {
  await changeTeam(writer, teamId, (change) =>
    moveReceived(change, (file) => file("key", "=", key), WHOLE_STATES, { state: "missing" }),
  );
}

export async function findReturnedReceived(needs: TeamWriter & { media: MediaStore }): Promise<void> {
  const { sql } = needs.database;
  const missing = await sql.selectFrom("receivedFiles").selectAll().where("state", "=", "missing").execute();
  for (const { id, teamId, key, size } of missing) {
    if ((await needs.media.sizeOf(key)) === size) {
      await changeTeam(needs, teamId, (change) =>
        moveReceived(change, (file) => file("id", "=", id), ["missing"], { state: "waiting", videoId: null }),
      );
    }
  }
}

/** Whether a guest sent this file, so that the team has no other copy of it. */
export async function wasReceived(sql: Sql, key: string): Promise<boolean> {
  return Boolean(
    await sql.selectFrom("receivedFiles").select("id").where("key", "=", key).executeTakeFirst(),
  );
}

/** Lists the whole files in the form that backups and the storage check use for a video's. */
export async function listWholeReceived(sql: Sql) {
  const files = await sql
    .selectFrom("receivedFiles")
    .select(["key", "size", "teamId", "name as title"])
    .where("state", "in", WHOLE_STATES)
    .execute();
  return files.map((file) => ({ ...file, kind: "received" as const, videoId: "" }));
}
