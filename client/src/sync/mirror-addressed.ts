// Mentions of this person, and assignments to them. The server sends each as news to their devices alone, and the
// comment's own fact says whether it still holds.

import type { TeamComment } from "@reelpass/shared/comments";
import type { News } from "@reelpass/shared/facts";
import { type Activity, db } from "../store/database.ts";

const assignmentId = (commentId: string) => `assignment ${commentId}`;

/** A mention has its comment's id, so that it replaces the comment's own item and the two count once. */
function toActivity(teamId: string, { type, commentId = "", videoId, actorId, at }: News): Activity {
  const id = type === "mention" ? commentId : assignmentId(commentId);
  return { kind: type, id, teamId, videoId, commentId, actorId, at };
}

/** Returns the activity items to add, and the ids of those that no longer hold. */
export async function findAddressed(teamId: string, userId: string, news: News[], comments: TeamComment[]) {
  const arrived = news.filter((item) => item.userId === userId).map((item) => toActivity(teamId, item));
  // Stored items are added again, since a comment can arrive a page after its mention, and would replace it.
  const stored = await db.activity.bulkGet(comments.flatMap(({ id }) => [id, assignmentId(id)]));
  const items = new Map([...stored, ...arrived].map((item) => [item?.id, item]));
  const changed = new Map(comments.map((comment) => [comment.id, comment]));
  const added: Activity[] = [];
  const withdrawn: string[] = [];
  for (const item of items.values()) {
    if (!item?.commentId) {
      continue;
    }
    const { id, kind, videoId, commentId, actorId } = item;
    const comment = changed.get(commentId);
    const holds = kind === "mention" ? comment?.mentions?.includes(userId) : comment?.assigneeId === userId;
    if (actorId !== userId && (!comment || (holds && !comment.deleted))) {
      added.push(item);
      continue;
    }
    withdrawn.push(id);
    if (kind === "mention" && comment && !comment.deleted && !comment.copiedFrom) {
      added.push({ kind: "comment", id, teamId, videoId, at: comment.createdAt });
    }
  }
  return { added, withdrawn };
}
