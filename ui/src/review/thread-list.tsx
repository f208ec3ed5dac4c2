import type { Thread } from "@reelpass/shared/comments";
import { useVirtualizer } from "@tanstack/react-virtual";
import { type ReactNode, useCallback, useEffect, useRef } from "react";
import { words } from "../messages/words.ts";
import { VirtualList } from "../virtual-list.tsx";
import type { ShownComment } from "./review-context.ts";
import { ThreadItem } from "./thread-item.tsx";
import { useElementSize } from "./use-element-size.ts";

interface ThreadListProps {
  threads: Thread<ShownComment>[];
  selectedId: string | undefined;
  onSelect(thread: Thread): void;
  /** Scrolls with the list, above it. */
  intro: ReactNode;
  /** Shown under the list, as when it is empty. */
  children: ReactNode;
}

/** Draws only the threads in sight, so thousands cost no more than ten. */
export function ThreadList({ threads, selectedId, onSelect, intro, children }: ThreadListProps) {
  const scroller = useRef<HTMLDivElement>(null);
  const [introHeight, introRef] = useElementSize("offsetHeight");
  const list = useVirtualizer({
    count: threads.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => 66,
    paddingStart: introHeight,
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
      <div ref={introRef} className="stack review-intro">
        {intro}
      </div>
      {/* The list's padding lies under the intro, so that its offsets are the scroller's. */}
      {threads.length > 0 && (
        <div style={{ marginTop: -introHeight }}>
          <VirtualList label={words.comments.title} list={list} items={threads}>
            {(thread) => (
              <ThreadItem thread={thread} isSelected={thread.id === selectedId} onSelect={onSelect} />
            )}
          </VirtualList>
        </div>
      )}
      {children}
    </div>
  );
}
