import type { CommentRow } from "../../platform/db/comment-tables.ts";
import type { TeamChange } from "../../platform/db/team/change-team.ts";

/** Records that a thread was marked as done, or reopened. With no `actorId`, the guest who wrote it did so. */
export function recordResolved(
  change: TeamChange,
  actorId: string | undefined,
  before: CommentRow,
  { id: commentId, videoId, resolved }: CommentRow,
): void {
  if (resolved !== before.resolved) {
    change.record({ type: "comment.resolved", videoId, commentId, actorId, resolved: resolved === 1 });
  }
}
