import type { Thread } from "@reelpass/shared/comments";
import { useVirtualizer } from "@tanstack/react-virtual";
import { memo, useCallback, useEffect, useRef } from "react";
import { VirtualList } from "../virtual-list.tsx";
import type { ShownComment } from "./review-context.ts";
import { ThreadItem } from "./thread-item.tsx";

interface ThreadListProps {
  threads: Thread<ShownComment>[];
  selectedId: string | undefined;
  onSelect(thread: Thread): void;
}

/** Draws only the threads in sight, so thousands cost no more than ten. */
export const ThreadList = memo(function ThreadList({ threads, selectedId, onSelect }: ThreadListProps) {
  const scroller = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: threads.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => 135,
    getItemKey: useCallback((index: number) => threads[index]?.id ?? index, [threads]),
    overscan: 5,
  });
  const revealed = useRef<string>(undefined);
  useEffect(() => {
    // Once for each selection: others' comments arriving must not pull the list back to it.
    const index = revealed.current === selectedId ? -1 : threads.findIndex(({ id }) => id === selectedId);
    if (index >= 0) {
      revealed.current = selectedId;
      list.scrollToIndex(index);
    }
  }, [list, threads, selectedId]);
  return (
    <div ref={scroller} className="threads">
      <VirtualList label="Threads" list={list} items={threads}>
        {(thread) => <ThreadItem thread={thread} isSelected={thread.id === selectedId} onSelect={onSelect} />}
      </VirtualList>
    </div>
  );
});
