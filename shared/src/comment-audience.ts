// A guest sees the threads started through their own link and those shown to all. Within a thread, team-only
// replies and replies written through other links stay hidden, so two clients never read each other's notes.
import type { Comment, TeamComment } from "./comments.ts";

/** SQL rows hold a flag as 0 or 1. */
type Flag = boolean | number | undefined;

interface Placed {
  id: string;
  linkId?: string | null;
  internal?: Flag;
}

export function isSeenThrough(linkId: string, comment: Placed, root: Placed & { shownToAll: Flag }): boolean {
  const seesThread = root.linkId === linkId || Boolean(root.shownToAll);
  const seesReply = !comment.internal && (!comment.linkId || comment.linkId === linkId);
  return seesThread && (comment.id === root.id || seesReply);
}

type Known = Omit<Comment, "isMine"> & Partial<Pick<TeamComment, "linkId" | "internal">>;

/**
 * Returns the fields of a comment that a link's guests get. They are listed, so that a new field stays with the
 * team until it is added here. A number from another series would tell how many threads are hidden.
 */
export function guestFieldsOf(comment: Known, linkId: string): Omit<Comment, "isMine"> {
  const { id, parentId, authorName, isGuest, text, timestampSeconds, endSeconds, drawing, page } = comment;
  const { general, resolved, shownToAll, deleted, createdAt, editedAt, copiedFrom, attachments } = comment;
  const { authorEmail, number }: Partial<Known> = comment.linkId === linkId ? comment : {};
  return {
    ...{ id, parentId, authorName, isGuest, text, timestampSeconds, endSeconds, drawing },
    ...{ resolved, shownToAll, deleted, createdAt, editedAt },
    ...(authorEmail && { authorEmail }),
    ...(number && { number }),
    ...(general && { general }),
    ...(page && { page }),
    ...(copiedFrom && { copiedFrom }),
    ...(attachments && { attachments }),
  };
}

/** Narrows a video's comments, as the team has them, to exactly what one link's guests get. */
export function asGuestSees(comments: readonly Known[], linkId: string): Comment[] {
  const byId = new Map(comments.map((comment) => [comment.id, comment]));
  return comments.flatMap((comment) => {
    const root = byId.get(comment.parentId ?? comment.id);
    return root && isSeenThrough(linkId, comment, root)
      ? { ...guestFieldsOf(comment, linkId), isMine: false }
      : [];
  });
}
