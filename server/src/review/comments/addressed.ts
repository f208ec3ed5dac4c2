// A mention or an assignment is addressed to one member. Its event reaches their devices and their mail.

import type { CommentRow } from "../../platform/db/comment-tables.ts";
import type { TeamChange } from "../../platform/db/team/change-team.ts";
import { readFact } from "../../platform/db/team/read-fact.ts";
import { mentionId } from "../../platform/events/events.ts";
import { findComments, updateComments } from "./comment-rows.ts";

export function mentionsOf(row: CommentRow | undefined): string[] {
  return JSON.parse(row?.mentions ?? "[]");
}

/** Records the mentions and the assignment that a member's write added. `before` is absent for a new comment. */
export async function recordAddressed(
  change: TeamChange,
  actorId: string,
  before: CommentRow | undefined,
  after: CommentRow,
): Promise<void> {
  const { id: commentId, videoId, assigneeId } = after;
  const known = [actorId, ...mentionsOf(before)];
  for (const userId of mentionsOf(after).filter((id) => !known.includes(id))) {
    const told = before && (await readFact(change.sql, change.teamId, "news", mentionId(commentId, userId)));
    if (told) {
      // Edited out and in again. It returns to the Inbox with its first time, and is not mailed twice.
      change.publish(told);
    } else {
      change.record({ type: "comment.mentioned", videoId, commentId, actorId, userId });
    }
  }
  if (assigneeId !== (before?.assigneeId ?? null)) {
    change.record({ type: "comment.assigned", videoId, commentId, actorId, userId: assigneeId });
  }
}

/** Takes back every assignment of a member who is leaving the team. */
export async function unassignAll(change: TeamChange, assigneeId: string): Promise<void> {
  const threads = await findComments(change.sql, { teamId: change.teamId, assigneeId });
  await updateComments(change, threads, { assigneeId: null });
}
