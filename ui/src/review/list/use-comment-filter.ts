import type { Thread } from "@reelpass/shared/comments";
import { useMemo, useState } from "react";
import { type CommentFilter, filterThreads, sortThreads } from "./comment-filter.ts";

/**
 * Narrows the list without pulling a row from under the pointer. A thread that stops matching, as when it is ticked,
 * stays until the filter changes or `settle` is called. One that is opened or just posted is listed regardless.
 */
export function useCommentFilter<Item extends Thread>(
  threads: Item[],
  filter: CommentFilter,
  selectedId: string | undefined,
) {
  const matching = useMemo(() => filterThreads(threads, filter), [threads, filter]);
  const idsOfMatching = () => matching.map(({ id }) => id);
  const [kept, setKept] = useState(() => ({ filter, selectedId, ids: new Set(idsOfMatching()) }));
  if (kept.filter !== filter) {
    setKept({ filter, selectedId, ids: new Set(idsOfMatching()) });
  } else if (kept.selectedId !== selectedId || matching.some(({ id }) => !kept.ids.has(id))) {
    const revealed = selectedId && selectedId !== kept.selectedId ? [selectedId] : [];
    setKept({ filter, selectedId, ids: new Set([...kept.ids, ...idsOfMatching(), ...revealed]) });
  }
  const listed = useMemo(
    () =>
      sortThreads(
        threads.filter(({ id }) => kept.ids.has(id)),
        filter,
      ),
    [threads, filter, kept],
  );
  function settle(): void {
    if (listed.length > matching.length) {
      const selected = selectedId && kept.ids.has(selectedId) ? [selectedId] : [];
      setKept({ ...kept, ids: new Set([...idsOfMatching(), ...selected]) });
    }
  }
  return { matching, listed, settle };
}
