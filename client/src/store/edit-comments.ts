// A version shows the threads of earlier ones too. A change is queued for the version that holds its thread.
import { enqueueComment } from "./comments.ts";
import { type CommentChange, db, type Video } from "./database.ts";
import { withRoom } from "./make-room.ts";

type Shown = Pick<Video, "teamId" | "id">;

/** Finds the video of each comment, sent or waiting. An unknown comment is taken to be on the shown video. */
async function findHolders({ teamId, id: shownId }: Shown, commentIds: string[]): Promise<string[]> {
  const stored = await db.comments.bulkGet(commentIds);
  const waiting = stored.every(Boolean) ? [] : await db.commentOutbox.where({ teamId }).toArray();
  const waitingOn = new Map(waiting.map(({ commentId, videoId }) => [commentId, videoId]));
  return commentIds.map((id, index) => stored[index]?.videoId ?? waitingOn.get(id) ?? shownId);
}

/** Queues a new thread on the shown video, or a reply on its thread's. */
export async function enqueuePost(
  shown: Shown,
  commentId: string,
  change: Extract<CommentChange, { type: "post" }>,
  files?: File[],
): Promise<void> {
  const { parentId } = change.comment;
  const [videoId = shown.id] = parentId ? await findHolders(shown, [parentId]) : [];
  await enqueueComment(shown.teamId, videoId, commentId, change, files);
}

/** Queues one change for each of these comments in a single transaction, so that the screens update once. */
export function enqueueForEach(
  shown: Shown,
  commentIds: string[],
  change: Exclude<CommentChange, { type: "post" }>,
): Promise<unknown> {
  return withRoom(() =>
    db.transaction("rw", db.comments, db.commentOutbox, async () => {
      const holders = await findHolders(shown, commentIds);
      return Promise.all(
        commentIds.map((id, index) => enqueueComment(shown.teamId, holders[index] ?? shown.id, id, change)),
      );
    }),
  );
}
