import type { Thread } from "@reelpass/shared/comments";
import { defaultRangeExtractor, type Range, useVirtualizer } from "@tanstack/react-virtual";
import { type ComponentProps, type ReactNode, useCallback, useEffect, useRef, useState } from "react";
import { bringIntoView } from "../../kit/bring-into-view.ts";
import { words } from "../../messages/words.ts";
import type { Playable } from "../../player/playable.ts";
import { VirtualList } from "../../virtual-list.tsx";
import { type ShownComment, useReview } from "../context/review-context.ts";
import { useElementSize } from "../context/use-element-size.ts";
import { ThreadItem } from "../thread/thread-item.tsx";
import { useFollowPlayback } from "./use-follow-playback.ts";
import { useSteadyRows } from "./use-steady-rows.ts";

interface ThreadListProps
  extends Pick<ComponentProps<typeof ThreadItem>, "onSelect" | "onPick" | "onTicked"> {
  threads: Thread<ShownComment>[];
  labelOf(thread: ShownComment): string | undefined;
  media: Playable | undefined;
  /** False where the rows are not in order of time, so that following playback would jump about. */
  followsPlayback: boolean;
  selectedId: string | undefined;
  revealCount: number;
  pickedIds: ReadonlySet<string> | undefined;
  onMouseLeave(): void;
  /** Scrolls with the list, above it. */
  intro: ReactNode;
  /** Shown under the list, as when it is empty. */
  children: ReactNode;
}

/** Draws only the threads in sight, so thousands cost no more than ten. */
export function ThreadList(props: ThreadListProps) {
  const { threads, labelOf, media, selectedId, revealCount, pickedIds, onSelect, onPick, onTicked } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const [introHeight, introRef] = useElementSize("offsetHeight");
  const indexOf = (wanted: string | undefined) => threads.findIndex(({ id }) => id === wanted);
  const selectedIndex = indexOf(selectedId);
  const [typedInId, setTypedInId] = useState<string>();
  const typedInIndex = indexOf(typedInId);
  const { canTickOwn, clock } = useReview();
  const hasTicks = canTickOwn && threads.some(({ isMine }) => isMine);
  const list = useVirtualizer({
    count: threads.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => 62,
    paddingStart: introHeight,
    getItemKey: useCallback((index: number) => threads[index]?.id ?? index, [threads]),
    // The selected row stays mounted out of sight, since it holds the focus, an open box and its keys. So does
    // one that is being typed in.
    rangeExtractor: useCallback(
      (range: Range) => {
        const held = [selectedIndex, typedInIndex].filter((index) => index >= 0);
        return [...new Set([...defaultRangeExtractor(range), ...held])].sort((a, b) => a - b);
      },
      [selectedIndex, typedInIndex],
    ),
    overscan: 5,
  });
  useSteadyRows(list, threads, [typedInId, selectedId]);
  const currentId = useFollowPlayback(
    clock.traits.hasTime ? media : undefined,
    threads,
    selectedId,
    scroller,
    (id) => {
      // Selecting a thread seeks to it, and that row is brought into view below.
      if (props.followsPlayback && !(id === selectedId && media?.paused)) {
        list.scrollToIndex(indexOf(id), { align: "center" });
      }
    },
  );

  const revealed = useRef(0);
  useEffect(() => {
    // Once for each request: others' comments arriving must not pull the list back to it.
    if (selectedIndex >= 0 && revealed.current !== revealCount) {
      revealed.current = revealCount;
      const findRow = () => scroller.current?.querySelector<HTMLElement>(".thread.is-selected");
      // A slow post can end after its writer has moved on, and taking the focus would close their menu.
      const isBusy =
        document.activeElement?.matches("textarea, input:not([type=checkbox])") ||
        document.querySelector("[role=menu][data-state=open], [role=dialog][data-state=open]");
      if (!isBusy && !findRow()?.contains(document.activeElement)) {
        findRow()?.focus({ preventScroll: true });
      }
      bringIntoView(findRow);
    }
  }, [selectedIndex, revealCount]);

  return (
    <div
      ref={scroller}
      className={hasTicks ? "threads has-ticks" : "threads"}
      onPointerLeave={({ pointerType, currentTarget }) =>
        pointerType === "mouse" &&
        !currentTarget.querySelector("[aria-haspopup][aria-expanded=true]") &&
        props.onMouseLeave()
      }
      onFocusCapture={({ target }) => {
        const row = target.matches("textarea") ? target.closest<HTMLElement>("[data-index]") : null;
        const id = row ? threads[Number(row.dataset.index)]?.id : undefined;
        setTypedInId(id);
        if (row) {
          // The whole box, so that the line that says who will read it is in view.
          bringIntoView(() => target.closest("form"));
        }
      }}
    >
      <div ref={introRef} className="stack review-intro">
        {props.intro}
      </div>
      {/* The list's padding lies under the intro, so that its offsets are the scroller's. */}
      {threads.length > 0 && (
        <div style={{ marginTop: -introHeight }}>
          <VirtualList label={words.comments.title} list={list} items={threads}>
            {(thread) => (
              <ThreadItem
                thread={thread}
                label={labelOf(thread)}
                isSelected={thread.id === selectedId}
                isCurrent={thread.id === currentId}
                isPicked={pickedIds?.has(thread.id)}
                onSelect={onSelect}
                onPick={onPick}
                onTicked={onTicked}
              />
            )}
          </VirtualList>
        </div>
      )}
      {props.children}
    </div>
  );
}
