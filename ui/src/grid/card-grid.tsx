// Only the cards near the window are mounted, so only they read their posters. They are siblings, placed by their
// offsets: a card that moves to another row keeps its focus, and its open menu.

import type { Activity } from "@reelpass/client/store/database.ts";
import {
  type CSSProperties,
  type KeyboardEvent,
  useCallback,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from "react";
import { flushSync } from "react-dom";
import { useTeamUnread } from "../workspace/use-unread.ts";
import { useServerNow, useWorkspace } from "../workspace/workspace.ts";
import { layOut, neighbourOf, type Section } from "./arrange.ts";
import { describeUnread } from "./card-status.tsx";
import { describeLastEvent } from "./describe-card.ts";
import { SCROLL_STEP, useViewport } from "./use-viewport.ts";
import { type CardEvents, VideoCard } from "./video-card.tsx";

const GAP = 18;
const NARROWEST_TILE = 232;
/** A tile's title and status, under its picture. */
const CAPTION_HEIGHT = 56;
const LIST_ROW_HEIGHT = 76;
const OVERSCAN = 300;

function measureCards(width: number, isList: boolean) {
  if (isList) {
    return { columns: 1, cardWidth: width, cardHeight: LIST_ROW_HEIGHT, rowHeight: LIST_ROW_HEIGHT };
  }
  const columns = Math.max(1, Math.floor((width + GAP) / (NARROWEST_TILE + GAP)));
  const cardWidth = (width + GAP) / columns - GAP;
  const cardHeight = Math.round((cardWidth * 9) / 16) + CAPTION_HEIGHT;
  return { columns, cardWidth, cardHeight, rowHeight: cardHeight + GAP };
}

function useUnreadByVideo(): ReadonlyMap<string, Activity[]> {
  const unread = useTeamUnread(useWorkspace().team.id);
  return useMemo(() => {
    const byVideo = new Map<string, Activity[]>();
    for (const item of unread) {
      const items = byVideo.get(item.videoId) ?? [];
      items.push(item);
      byVideo.set(item.videoId, items);
    }
    return byVideo;
  }, [unread]);
}

interface GridProps {
  sections: Section[];
  isList: boolean;
  selected: ReadonlySet<string>;
  events: CardEvents;
  /** Holds how far the grid is scrolled and which card had the focus, for when the person comes back to it. */
  place: { scrollTop: number; activeId?: string };
  /** Extends the selection from one card to another. */
  onExtend(from: string, to: string): void;
}

export function CardGrid({ sections, isList, selected, events, place, onExtend }: GridProps) {
  const scroller = useRef<HTMLDivElement>(null);
  const view = useViewport(scroller);
  const now = useServerNow();
  const unread = useUnreadByVideo();
  const [activeId, setActiveId] = useState(place.activeId);
  place.activeId = activeId;
  const [extras, setExtras] = useState<ReadonlyMap<string, number>>(new Map());
  const onExtra = useCallback(
    (id: string, height: number) =>
      setExtras((before) => ((before.get(id) ?? 0) === height ? before : new Map(before).set(id, height))),
    [],
  );
  const { columns, cardWidth, cardHeight, rowHeight } = measureCards(view.width, isList);
  const isMeasured = view.width > 0;
  const rows = useMemo(
    () => (isMeasured ? layOut(sections, columns, rowHeight, extras) : []),
    [isMeasured, sections, columns, rowHeight, extras],
  );
  const linkOf = (id = "") =>
    scroller.current?.querySelector<HTMLElement>(`[data-id="${CSS.escape(id)}"] .card-title a`);
  useLayoutEffect(() => {
    if (isMeasured) {
      scroller.current?.scrollTo(0, place.scrollTop);
      if (document.activeElement === document.body) {
        linkOf(place.activeId)?.focus({ preventScroll: true });
      }
    }
  }, [isMeasured, place]);

  const activeRow = useMemo(
    () => rows.find(({ cards }) => cards.some(({ id }) => id === activeId)),
    [rows, activeId],
  );
  const [from, to] = [view.top - OVERSCAN, view.top + view.height + SCROLL_STEP + OVERSCAN];
  const mounted = rows.filter((row) => (row.bottom > from && row.top < to) || row === activeRow);

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const { key, shiftKey } = event;
    const target = event.target as HTMLElement;
    if (!activeId || !target.matches(".card-title a, .card-check input") || event.altKey || event.metaKey) {
      return;
    }
    const next = neighbourOf(rows, activeId, key);
    if (key === " " && target.matches("a")) {
      event.preventDefault();
      events.onSelect(activeId, shiftKey);
    } else if (next) {
      event.preventDefault();
      if (shiftKey) {
        onExtend(activeId, next.id);
      }
      flushSync(() => setActiveId(next.id));
      const link = linkOf(next.id);
      link?.focus({ preventScroll: true });
      link?.closest(".video-tile")?.scrollIntoView({ block: "nearest" });
    }
  }

  const sizes = {
    "--card-width": `${cardWidth}px`,
    "--card-height": `${cardHeight}px`,
    "--pitch": `${cardWidth + GAP}px`,
  };
  return (
    <div
      ref={scroller}
      className="card-scroller"
      onScroll={({ currentTarget }) => {
        place.scrollTop = currentTarget.scrollTop;
      }}
    >
      {/* biome-ignore lint/a11y/noStaticElementInteractions: handles the keys of the links inside it */}
      <div
        className={`card-grid ${isList ? "as-list" : "as-tiles"} ${selected.size > 0 ? "is-selecting" : ""}`}
        style={{ ...sizes, height: rows.at(-1)?.bottom } as CSSProperties}
        onFocus={({ target }) =>
          setActiveId((id) => target.closest<HTMLElement>(".video-tile")?.dataset.id ?? id)
        }
        onKeyDown={onKeyDown}
      >
        {mounted.flatMap(({ title, cards, top }) =>
          title ? (
            <h2 key={title} className="card-section" style={{ top }}>
              {title}
            </h2>
          ) : (
            cards.map((card, column) => (
              <VideoCard
                key={card.id}
                {...{ card, top, column, events, onExtra }}
                lastEvent={describeLastEvent(card, now)}
                unread={describeUnread(card, unread)}
                isSelected={selected.has(card.id)}
                isSelecting={selected.size > 0}
              />
            ))
          ),
        )}
      </div>
    </div>
  );
}
