// Every stored file has a row, which the quota, backups, removal and the sweeper all read. A deleted file keeps
// its row, as `dropped`, until its bytes are gone: a crash only delays that.

import { type Expression, type ExpressionBuilder, sql as raw, type SqlBool } from "kysely";
import type { Database } from "../../platform/db/database.ts";
import type { FileKind, FileRow } from "../../platform/db/file-tables.ts";
import { type Param, runPrepared } from "../../platform/db/prepared.ts";
import type { Sql, Tables } from "../../platform/db/tables.ts";
import type { TeamChange } from "../../platform/db/team/change-team.ts";
import type { MediaStore } from "../../platform/storage/store.ts";

/**
 * Kinds of file that are safe to lose. They are left out of the quota and backups, and devices are not told
 * of them.
 */
export const TEMPORARY_KINDS: FileKind[] = ["segment", "ahead", "fingerprint", "smaller"];

export interface NewFile extends Pick<FileRow, "key" | "videoId" | "kind" | "size"> {
  name?: string;
}

export async function dropFiles(
  change: TeamChange,
  which: (file: ExpressionBuilder<Tables, "files">) => Expression<SqlBool>,
): Promise<void> {
  const { numUpdatedRows } = await change.sql
    .updateTable("files")
    .set({ state: "dropped" })
    .where(which)
    .where((file) => file("state", "<>", raw.lit("dropped")))
    .executeTakeFirst();
  if (numUpdatedRows > 0) {
    change.afterCommit({ type: "filesDropped" });
  }
}

/** Adds a file's row, and drops the video's earlier file of the same kind and name. */
export async function addFile(change: TeamChange, { name = "", ...file }: NewFile): Promise<void> {
  await dropFiles(change, (earlier) => earlier.and({ videoId: file.videoId, kind: file.kind, name }));
  await change.sql
    .insertInto("files")
    .values({ ...file, name, teamId: change.teamId, createdAt: change.now, usedAt: change.now })
    .execute();
}

export async function deleteDroppedFiles(needs: { database: Database; media: MediaStore }): Promise<void> {
  const { sql } = needs.database;
  const dropped = await sql.selectFrom("files").select("key").where("state", "=", "dropped").execute();
  for (const { key } of dropped) {
    await needs.media.remove(key);
    await sql.deleteFrom("files").where("key", "=", key).execute();
  }
}

const filesOfKind = (sql: Sql, videoId: Param<string>, kind: Param<FileKind>) =>
  sql
    .selectFrom("files")
    .selectAll()
    .where((file) => file.and({ videoId, kind }))
    .where("state", "<>", raw.lit("dropped"));

const fileByName = (sql: Sql, videoId: Param<string>, kind: Param<FileKind>, name: Param<string>) =>
  filesOfKind(sql, videoId, kind).where("name", "=", name);

export function listFiles(sql: Sql, videoId: string, kind: FileKind): Promise<FileRow[]> {
  return runPrepared(sql, filesOfKind, videoId, kind);
}

export function findFile(
  database: Database,
  videoId: string,
  kind: FileKind,
  name = "",
): Promise<FileRow | undefined> {
  return database.lookUp(fileByName, videoId, kind, name);
}

export async function isStillStored(sql: Sql, key: string): Promise<boolean> {
  const file = await sql.selectFrom("files").select("state").where("key", "=", key).executeTakeFirst();
  const received = sql.selectFrom("receivedFiles").select("state").where("key", "=", key);
  return file ? file.state === "stored" : (await received.executeTakeFirst())?.state === "waiting";
}
