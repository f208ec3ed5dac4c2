import type { Thread } from "@reelpass/shared/comments";
import { hasWords, normaliseForSearch, searchWords } from "@reelpass/shared/search";
import { words } from "../messages/words.ts";
import type { ShownComment } from "./review-context.ts";

export interface CommentFilter {
  state: "all" | "open" | "done";
  /** Null while the search field is closed. */
  search: string | null;
}

export const NO_FILTER: CommentFilter = { state: "all", search: null };

/** Narrows and orders threads as the list shows them. The report and the exports use it too. */
export function filterThreads<Item extends Thread<ShownComment>>(
  threads: Item[],
  filter: CommentFilter,
): Item[] {
  const wanted = searchWords(filter.search ?? "");
  const isFound = (thread: Item) =>
    [thread, ...thread.replies].some(({ text, authorName }) =>
      hasWords(normaliseForSearch(`${authorName} ${text}`), wanted),
    );
  return threads.filter(
    (thread) =>
      (filter.state === "all" || thread.resolved === (filter.state === "done")) &&
      (wanted.length === 0 || isFound(thread)),
  );
}

/** Names each condition of a filter, such as "Open". Returns none if it lists everything. */
export function describeFilter({ state, search }: CommentFilter): string[] {
  const states = { all: [], open: [words.comments.open], done: [words.comments.allDone] };
  return [...states[state], ...(search ? [`“${search}”`] : [])];
}
