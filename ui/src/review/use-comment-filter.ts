import type { Thread } from "@reelpass/shared/comments";
import { useMemo, useState } from "react";
import { type CommentFilter, filterThreads } from "./comment-filter.ts";

/** Narrows the list. A comment that is selected afterwards, by its marker or by being posted, is listed regardless. */
export function useCommentFilter<Item extends Thread>(
  threads: Item[],
  filter: CommentFilter,
  selectedId: string | undefined,
) {
  const [before, setBefore] = useState({ filter, selectedId });
  if (before.filter !== filter) {
    setBefore({ filter, selectedId });
  }
  return useMemo(() => {
    const matching = new Set(filterThreads(threads, filter));
    return threads.filter(
      (thread) => matching.has(thread) || (thread.id === selectedId && selectedId !== before.selectedId),
    );
  }, [threads, filter, selectedId, before]);
}
