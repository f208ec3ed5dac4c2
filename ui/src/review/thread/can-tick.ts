import type { Reviewer, ShownComment } from "../context/review-context.ts";

/** Whether a reviewer can tick and reopen a thread: a member any, and a guest their own once it is sent. */
export function canTick(
  { post, canModerate, canTickOwn }: Reviewer,
  { isMine, isWaiting }: ShownComment,
): boolean {
  return Boolean(post && (canModerate || (canTickOwn && isMine && !isWaiting)));
}
