import type { Virtualizer } from "@tanstack/react-virtual";
import { useLayoutEffect, useRef } from "react";
import type { ShownComment } from "../context/review-context.ts";
import { havePlacesMoved } from "../rounds/places.ts";

/**
 * Keeps a row where it is on the screen when new places reorder the list or resize its intro: the first of `heldIds`
 * that is in sight, or else the top row of a list that has been scrolled.
 */
export function useSteadyRows(
  list: Virtualizer<HTMLDivElement, Element>,
  threads: ShownComment[],
  heldIds: (string | undefined)[],
): void {
  const { paddingStart } = list.options;
  const shown = useRef({ threads, paddingStart, rows: list.getVirtualItems() });
  useLayoutEffect(() => {
    const before = shown.current;
    shown.current = { threads, paddingStart, rows: list.getVirtualItems() };
    const scroller = list.scrollElement;
    const isPushed = before.paddingStart !== paddingStart && Boolean(scroller?.scrollTop);
    if (!scroller || !(isPushed || havePlacesMoved(before.threads, threads))) {
      return;
    }
    const { scrollTop, clientHeight } = scroller;
    const inSight = before.rows.filter(
      ({ start, end }) => end > scrollTop && start < scrollTop + clientHeight,
    );
    const [held = scrollTop > 0 ? inSight[0] : undefined] = heldIds.flatMap((id) =>
      inSight.filter(({ key }) => key === id),
    );
    const moved = list.measurementsCache.find(({ key }) => key === held?.key);
    if (held && moved) {
      scroller.scrollTop += moved.start - held.start;
    }
  });
}
