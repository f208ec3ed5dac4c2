// A comment's row lists its attachments, so that reading it needs no join. `commentAttachments` says the same by
// file, and decides when the bytes go. Both are written only here.

import type { Attachment, UploadedAttachment } from "@reelpass/shared/attachments";
import { routePath } from "@reelpass/shared/routes/route-path";
import { attachedFiles, dropUnheld } from "../../media/catalog/attached-files.ts";
import type { CommentRow } from "../../platform/db/comment-tables.ts";
import { inBatches } from "../../platform/db/in-batches.ts";
import type { Sql } from "../../platform/db/tables.ts";
import type { TeamChange } from "../../platform/db/team/change-team.ts";
import { notFound } from "../../platform/http/api-error.ts";

type Holder = Pick<CommentRow, "id" | "attachments">;

function parse({ attachments }: Holder): UploadedAttachment[] {
  return JSON.parse(attachments ?? "[]");
}

/** Lists a comment's attachments, for the team or for one link's guests. Each URL is a path below the API prefix. */
export function attachmentsOf(row: Holder & Pick<CommentRow, "videoId">, linkId?: string): Attachment[] {
  return parse(row).map((attachment) => {
    const place = { videoId: row.videoId, commentId: row.id, attachmentId: attachment.id };
    const url = linkId
      ? routePath("GET /media/:linkId/videos/:videoId/comments/:commentId/attachments/:attachmentId", {
          ...place,
          linkId,
        })
      : routePath("GET /videos/:videoId/comments/:commentId/attachments/:attachmentId", place);
    return { ...attachment, url };
  });
}

/** Builds a new comment's column. Throws unless its author uploaded each file for this video. */
export async function attachmentsColumn(
  sql: Sql,
  videoId: string,
  { authorId, guestHash, linkId }: Pick<CommentRow, "authorId" | "guestHash" | "linkId">,
  ids: string[] = [],
): Promise<string | null> {
  if (ids.length === 0) {
    return null;
  }
  const own = await attachedFiles(sql)
    .select(["id", "attachments.name", "size", "type"])
    .where("id", "in", ids)
    .where("videoId", "=", videoId)
    .where("uploader", "=", authorId ?? guestHash)
    .where("linkId", linkId ? "=" : "is", linkId)
    .execute();
  const inOrder = [...new Set(ids)].map((id) => own.find((attachment) => attachment.id === id));
  if (inOrder.includes(undefined)) {
    throw notFound("uploaded file of yours");
  }
  return JSON.stringify(inOrder);
}

/** Records that newly inserted comments hold their attachments. */
export async function holdAttachments(sql: Sql, rows: Holder[]): Promise<void> {
  const holds = rows.flatMap((row) => parse(row).map(({ id }) => ({ commentId: row.id, attachmentId: id })));
  for (const batch of inBatches(holds)) {
    await sql.insertInto("commentAttachments").values(batch).execute();
  }
}

/** Follows a change of these comments' column, and drops the files that no comment holds any more. */
export async function replaceAttachments(
  change: TeamChange,
  before: Holder[],
  attachments: string | null,
): Promise<void> {
  for (const ids of inBatches(before.map(({ id }) => id))) {
    await change.sql.deleteFrom("commentAttachments").where("commentId", "in", ids).execute();
  }
  await holdAttachments(
    change.sql,
    before.map(({ id }) => ({ id, attachments })),
  );
  await dropUnheld(
    change,
    before.flatMap(parse).map(({ id }) => id),
  );
}
