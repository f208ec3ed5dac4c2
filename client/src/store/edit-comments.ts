import { enqueueComment } from "./comments.ts";
import { type CommentChange, db } from "./database.ts";

/** Queues one change for many comments in a single transaction, so that the screens update once. */
export function enqueueForEach(
  teamId: string,
  videoId: string,
  commentIds: string[],
  change: Extract<CommentChange, { type: "edit" }>,
): Promise<unknown> {
  return db.transaction("rw", db.commentOutbox, () =>
    Promise.all(commentIds.map((id) => enqueueComment(teamId, videoId, id, change))),
  );
}
