import type { Thread } from "@reelpass/shared/comments";
import { hasWords, normaliseForSearch, searchWords } from "@reelpass/shared/search";
import { useMemo, useState } from "react";

export interface CommentFilter {
  state: "all" | "open" | "done";
  /** Null while the search field is closed. */
  search: string | null;
}

export const NO_FILTER: CommentFilter = { state: "all", search: null };

/** Narrows the list. A comment that is selected afterwards, by its marker or by being posted, is listed regardless. */
export function useCommentFilter<Item extends Thread>(threads: Item[], selectedId: string | undefined) {
  const [{ filter, selectedBefore }, setState] = useState({ filter: NO_FILTER, selectedBefore: selectedId });
  const matching = useMemo(() => {
    const wanted = searchWords(filter.search ?? "");
    const isFound = (thread: Item) =>
      [thread, ...thread.replies].some(({ text, authorName }) =>
        hasWords(normaliseForSearch(`${authorName} ${text}`), wanted),
      );
    return threads.filter(
      (thread) =>
        (thread.id === selectedId && selectedId !== selectedBefore) ||
        ((filter.state === "all" || thread.resolved === (filter.state === "done")) &&
          (wanted.length === 0 || isFound(thread))),
    );
  }, [threads, filter, selectedId, selectedBefore]);
  const setFilter = (next: CommentFilter) => setState({ filter: next, selectedBefore: selectedId });
  return { filter, setFilter, matching };
}
