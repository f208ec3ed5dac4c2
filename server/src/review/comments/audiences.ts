// A comment has one audience: a link's guests, all the video's guests, or none. Each audience numbers its own
// changes, so a link's guests cannot even tell that the team or another link's guests are busy.

import type { CommentRow } from "../../platform/db/comment-tables.ts";
import { inBatches } from "../../platform/db/in-batches.ts";
import type { Sql } from "../../platform/db/tables.ts";
import type { TeamChange } from "../../platform/db/team/change-team.ts";

export type Root = Pick<CommentRow, "id" | "linkId" | "shownToAll">;

function audienceOf(comment: CommentRow, root: Root): { table: "videos" | "links"; id: string | null } {
  return root.shownToAll && (comment.id === root.id || !comment.linkId)
    ? { table: "videos", id: comment.videoId }
    : { table: "links", id: comment.linkId ?? root.linkId };
}

/** Whether guests have no sight of a comment: a team-only reply, or a deleted thread that has no other reply. */
async function isHidden(sql: Sql, { id, internal, deleted, parentId }: CommentRow): Promise<boolean> {
  if (!deleted || parentId) {
    return internal === 1;
  }
  const reply = await sql
    .selectFrom("comments")
    .select("id")
    .where((comment) => comment.and({ parentId: id, deleted: 0, internal: 0 }))
    .limit(1)
    .executeTakeFirst();
  return !reply;
}

/** Adds each comment to its audience's change feed. Pass it as it was before the change, with its thread's root. */
export async function recordChanges(
  { sql }: TeamChange,
  changed: [comment: CommentRow, root: Root][],
): Promise<void> {
  const audiences = new Map<string, { table: "videos" | "links"; commentIds: Set<string> }>();
  for (const [comment, root] of changed) {
    const { table, id } = audienceOf(comment, root);
    if (id && !(await isHidden(sql, comment))) {
      const audience = audiences.get(id) ?? { table, commentIds: new Set() };
      audiences.set(id, audience);
      audience.commentIds.add(comment.id);
    }
  }
  for (const [audienceId, { table, commentIds }] of audiences) {
    const { commentsVersion } = await sql
      .updateTable(table)
      .set((column) => ({ commentsVersion: column("commentsVersion", "+", commentIds.size) }))
      .where("id", "=", audienceId)
      .returning("commentsVersion")
      .executeTakeFirstOrThrow();
    const rows = [...commentIds].map((commentId, index) => ({
      commentId,
      audienceId,
      version: commentsVersion - commentIds.size + index + 1,
    }));
    for (const batch of inBatches(rows)) {
      await sql
        .insertInto("commentChanges")
        .values(batch)
        .onConflict((conflict) =>
          conflict
            .columns(["commentId", "audienceId"])
            .doUpdateSet(({ ref }) => ({ version: ref("excluded.version") })),
        )
        .execute();
    }
  }
}
