import type { Comment, Thread } from "./comments.ts";

/** Groups comments into threads, general ones first and then by time, with replies in the order written. */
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
  return [...threads.values()]
    .filter(({ deleted, replies }) => !deleted || replies.length > 0)
    .sort((first, second) => placeOf(first) - placeOf(second));
}

function placeOf({ general, timestampSeconds }: Comment): number {
  return general ? -1 : timestampSeconds;
}
