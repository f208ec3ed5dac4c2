// An attachment's file is kept while any comment holds it, and for a day if none has yet.

import { DAY } from "@reelpass/shared/time";
import { sql as raw } from "kysely";
import { inBatches } from "../../platform/db/in-batches.ts";
import type { Sql } from "../../platform/db/tables.ts";
import { changeTeam, type TeamChange, type TeamWriter } from "../../platform/db/team/change-team.ts";
import { dropFiles } from "./files.ts";

const UNPOSTED_LIFETIME = DAY;

/** Selects from attachments, each joined to its file. */
export function attachedFiles(sql: Sql) {
  return sql
    .selectFrom("attachments")
    .innerJoin("files", "files.key", "attachments.fileKey")
    .where("files.state", "<>", "dropped");
}

/** Selects from one team's stored attachments. Without the tests of `kind`, SQLite reads every file on the server. */
export function storedAttachments(sql: Sql, teamId: string) {
  return attachedFiles(sql)
    .where((file) => file.and({ teamId, state: "stored", kind: "attachment" }))
    .where("kind", "<>", raw.lit("segment"));
}

function unheld(sql: Sql) {
  return attachedFiles(sql).where(({ not, exists, selectFrom }) =>
    not(
      exists(
        selectFrom("commentAttachments").select("commentId").whereRef("attachmentId", "=", "attachments.id"),
      ),
    ),
  );
}

async function dropAttachments(change: TeamChange, files: { key: string }[]): Promise<void> {
  for (const keys of inBatches(files.map(({ key }) => key))) {
    await dropFiles(change, (file) => file("key", "in", keys));
    await change.sql.deleteFrom("attachments").where("fileKey", "in", keys).execute();
  }
}

/** Drops those of these attachments that no comment holds. */
export async function dropUnheld(change: TeamChange, attachmentIds: string[]): Promise<void> {
  for (const ids of inBatches(attachmentIds)) {
    await dropAttachments(change, await unheld(change.sql).select("key").where("id", "in", ids).execute());
  }
}

/** Call it before the videos' files are dropped. A file that a comment's copy still holds moves to the copy's video. */
export async function releaseVideosAttachments(change: TeamChange, videoIds: string[]): Promise<void> {
  const { sql } = change;
  const released = await sql
    .deleteFrom("commentAttachments")
    .where("commentId", "in", sql.selectFrom("comments").select("id").where("videoId", "in", videoIds))
    .returning("attachmentId")
    .execute();
  await dropUnheld(
    change,
    released.map(({ attachmentId }) => attachmentId),
  );
  const stillHeld = await attachedFiles(sql)
    .innerJoin("commentAttachments", "attachmentId", "attachments.id")
    .innerJoin("comments", "comments.id", "commentId")
    .select(["key", "comments.videoId"])
    .where("files.videoId", "in", videoIds)
    .execute();
  for (const { key, videoId } of stillHeld) {
    await sql.updateTable("files").set({ videoId }).where("key", "=", key).execute();
  }
}

/** Drops files that were uploaded for a comment that never came. */
export async function dropUnposted(writer: TeamWriter): Promise<void> {
  const expired = (sql: Sql) => unheld(sql).where("uploadedAt", "<", writer.now() - UNPOSTED_LIFETIME);
  for (const { teamId } of await expired(writer.database.sql).select("teamId").distinct().execute()) {
    // Read again under the team's lock, since a comment may have taken one meanwhile.
    await changeTeam(writer, teamId, async (change) =>
      dropAttachments(change, await expired(change.sql).select("key").where("teamId", "=", teamId).execute()),
    );
  }
}
