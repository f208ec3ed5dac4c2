import type { Comment } from "@reelpass/shared/comments";

type Thread = Pick<Comment, "general" | "copiedFrom">;

/** Returns the id of the version whose frame a thread is about. A copy's time is a time in its original's version. */
export function frameVideoIdOf({ general, copiedFrom }: Thread, holderId: string): string | undefined {
  return general ? undefined : (copiedFrom?.videoId ?? holderId);
}
