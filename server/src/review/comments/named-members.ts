import type { CommentEdit } from "@reelpass/shared/comments";
import { InputError } from "@reelpass/shared/fields";
import type { CommentRow } from "../../platform/db/comment-tables.ts";
import type { TeamChange } from "../../platform/db/team/change-team.ts";

/**
 * Returns the columns for a comment's assignee and mentions, where the input has them. A mention of someone who
 * is not a member is dropped, since they may have left while the comment waited on an offline device.
 */
export async function peopleColumns(
  { sql, teamId }: TeamChange,
  { assigneeId, mentions }: Pick<CommentEdit, "assigneeId" | "mentions">,
): Promise<Partial<Pick<CommentRow, "assigneeId" | "mentions">>> {
  const named = [...(mentions ?? []), ...(assigneeId ? [assigneeId] : [])];
  const members =
    named.length > 0
      ? await sql
          .selectFrom("members")
          .select("userId")
          .where("teamId", "=", teamId)
          .where("userId", "in", named)
          .execute()
      : [];
  const isMember = (id: string) => members.some(({ userId }) => userId === id);
  if (assigneeId && !isMember(assigneeId)) {
    throw new InputError("assigneeId must be a member of the team");
  }
  const mentioned = [...new Set(mentions)].filter(isMember);
  return {
    ...(assigneeId !== undefined && { assigneeId }),
    ...(mentions && { mentions: mentioned.length > 0 ? JSON.stringify(mentioned) : null }),
  };
}
