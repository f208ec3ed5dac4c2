import { db } from "./database.ts";
import { readCommentFile, stillFileOf } from "./kept-pieces.ts";
import { sendToServer } from "./session.ts";

/** Gets the frame that a thread was written on: from a video that is kept offline, or else from the server. */
export async function readStill(commentId: string): Promise<Blob> {
  return (await readCommentFile(stillFileOf(commentId))) ?? fetchStill(commentId);
}

export async function fetchStill(commentId: string): Promise<Blob> {
  const comment = await db.comments.get(commentId);
  if (!comment) {
    throw new Error("This comment has not been sent yet.");
  }
  const signal = AbortSignal.timeout(30_000);
  return (
    await sendToServer("GET", `/videos/${comment.videoId}/comments/${commentId}/still`, { signal })
  ).blob();
}
