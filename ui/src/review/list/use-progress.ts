import type { Thread } from "@reelpass/shared/comments";
import { useMemo, useState } from "react";
import type { ShownComment } from "../context/review-context.ts";
import { filterThreads, NO_FILTER } from "./comment-filter.ts";

/**
 * Counts this round's threads, which are those of the unfiltered list, and how many are done. An older thread that is
 * ticked here leaves that list but stays counted, so that the tick shows as progress.
 */
export function useProgress(threads: Thread<ShownComment>[]): { done: number; total: number } {
  const current = useMemo(() => filterThreads(threads, NO_FILTER).map(({ id }) => id), [threads]);
  const [ids, setIds] = useState(() => new Set(current));
  if (current.some((id) => !ids.has(id))) {
    setIds(new Set([...ids, ...current]));
  }
  const counted = threads.filter(({ id }) => ids.has(id));
  return { done: counted.filter(({ resolved }) => resolved).length, total: counted.length };
}
