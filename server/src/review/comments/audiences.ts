// A guest sees the threads started through their own link and those shown to all. Within a thread,
// replies written through other links stay hidden, so two clients never read each other's notes.
//
// So a comment has one audience: a link's guests, all the video's guests, or none. Each audience numbers
// its own changes, and a link's guests cannot even tell that another link's are busy.

import { inBatches } from "../../platform/db/in-batches.ts";
import type { CommentRow } from "../../platform/db/tables.ts";
import type { TeamChange } from "../../platform/db/team/change-team.ts";

type Placed = Pick<CommentRow, "id" | "linkId">;
type Root = Pick<CommentRow, "id" | "linkId" | "shownToAll">;

export function isSeenThrough(linkId: string, comment: Placed, root: Root): boolean {
  const seesThread = root.linkId === linkId || root.shownToAll === 1;
  return seesThread && (comment.id === root.id || comment.linkId === null || comment.linkId === linkId);
}

function audienceOf(comment: CommentRow, root: Root): { table: "videos" | "links"; id: string | null } {
  return root.shownToAll && (comment.id === root.id || !comment.linkId)
    ? { table: "videos", id: comment.videoId }
    : { table: "links", id: comment.linkId ?? root.linkId };
}

/** Adds each comment, paired with its thread's root, to its audience's change feed. */
export async function recordChanges(
  { sql }: TeamChange,
  changed: [comment: CommentRow, root: Root][],
): Promise<void> {
  const audiences = new Map<string, { table: "videos" | "links"; commentIds: Set<string> }>();
  for (const [comment, root] of changed) {
    const { table, id } = audienceOf(comment, root);
    if (id) {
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
