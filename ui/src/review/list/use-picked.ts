import type { Thread } from "@reelpass/shared/comments";
import { useCallback, useRef, useState } from "react";

/** Holds the threads that are picked to be ticked together. `ids` is undefined until picking starts. */
export function usePicked<Item extends Thread>(listed: Item[], selectedId: string | undefined) {
  const [state, setState] = useState<{ ids: ReadonlySet<string>; anchorId?: string }>();
  // Read through a ref, so that the rows' callback stays the same.
  const latest = useRef({ listed, selectedId });
  latest.current = { listed, selectedId };

  const pick = useCallback(({ id }: Thread, isRange: boolean) => {
    const order = latest.current.listed.map((thread) => thread.id);
    setState((before) => {
      const ids = new Set(before?.ids);
      const from = order.indexOf(before?.anchorId ?? latest.current.selectedId ?? "");
      if (isRange && from >= 0) {
        const to = order.indexOf(id);
        const range = order.slice(Math.min(from, to), Math.max(from, to) + 1);
        return { ids: new Set([...ids, ...range]), anchorId: id };
      }
      return { ids: ids.delete(id) ? ids : ids.add(id), anchorId: id };
    });
  }, []);

  return {
    ids: state?.ids,
    /** Only those that are still listed, so that an action never reaches a row that a filter hides. */
    threads: state ? listed.filter(({ id }) => state.ids.has(id)) : [],
    pick,
    start: (threads: Thread[] = []) => setState({ ids: new Set(threads.map(({ id }) => id)) }),
    stop: () => setState(undefined),
  };
}

export type Picked = ReturnType<typeof usePicked<Thread>>;
