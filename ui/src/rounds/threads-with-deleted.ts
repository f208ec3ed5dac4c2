import type { Comment, Thread } from "@reelpass/shared/comments";
import { toThreads } from "@reelpass/shared/threads";

/** Groups comments into threads and keeps the deleted ones, since a deleted copy still hides its original. */
export function toThreadsWithDeleted<Item extends Comment>(comments: Item[]): Thread<Item>[] {
  const threads = toThreads(comments);
  const listed = new Set(threads.map(({ id }) => id));
  const deleted = comments.filter(({ id, parentId }) => !parentId && !listed.has(id));
  return [...threads, ...deleted.map((root) => ({ ...root, replies: [] }))];
}
