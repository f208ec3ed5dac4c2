import type { Comment, Thread } from "./comments.ts";

type Timed = Pick<Comment, "general" | "page" | "timestampSeconds" | "createdAt">;

/** Groups comments into threads, general ones first and then by page or time, with replies in the order written. */
export function toThreads<Item extends Comment>(comments: readonly Item[]): Thread<Item>[] {
  const inOrder = comments.toSorted(
    (first, second) => first.createdAt - second.createdAt || (first.id < second.id ? -1 : 1),
  );
  const threads = new Map(
    inOrder.filter(({ parentId }) => !parentId).map((root) => [root.id, { ...root, replies: [] as Item[] }]),
  );
  for (const reply of inOrder.filter(({ deleted }) => !deleted)) {
    threads.get(reply.parentId ?? "")?.replies.push(reply);
  }
  return inThreadOrder(
    [...threads.values()].filter(({ deleted, replies }) => !deleted || replies.length > 0),
  );
}

/** Groups comments into threads and keeps the deleted ones, since a deleted copy still hides its original. */
export function toThreadsWithDeleted<Item extends Comment>(comments: readonly Item[]): Thread<Item>[] {
  const threads = toThreads(comments);
  const listed = new Set(threads.map(({ id }) => id));
  const deleted = comments.filter(({ id, parentId }) => !parentId && !listed.has(id));
  return [...threads, ...deleted.map((root) => ({ ...root, replies: [] }))];
}

/** Sorts threads: general ones first, then by page or time, and then by age. */
export function inThreadOrder<Item extends Timed>(threads: readonly Item[]): Item[] {
  return threads.toSorted(
    (first, second) =>
      pageOf(first) - pageOf(second) ||
      first.timestampSeconds - second.timestampSeconds ||
      first.createdAt - second.createdAt,
  );
}

function pageOf({ general, page = 1 }: Timed): number {
  return general ? 0 : page;
}
