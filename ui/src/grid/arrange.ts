// Which cards a page shows, in what order, and where each one is.

import type { ReviewStage } from "@reelpass/shared/review-stage";
import type { Card } from "../library/card.ts";

export const STAGE_NAMES: Record<ReviewStage, string> = {
  needsUs: "Needs us",
  withClient: "With the client",
  approved: "Approved",
  notShared: "Not shared",
};

export type StageFilter = ReviewStage | "all";

const titleOrder = new Intl.Collator(undefined, { numeric: true, sensitivity: "base" });

export const CARD_SORTS = {
  "Last activity": (first, second) => second.lastEvent.at - first.lastEvent.at,
  Newest: (first, second) => second.video.value.createdAt - first.video.value.createdAt,
  Oldest: (first, second) => first.video.value.createdAt - second.video.value.createdAt,
  Title: (first, second) => titleOrder.compare(first.video.value.title, second.video.value.title),
} satisfies Record<string, (first: Card, second: Card) => number>;

export type CardSort = keyof typeof CARD_SORTS;

export interface Section {
  title?: string;
  cards: Card[];
}

export function countStages(cards: Card[]): Record<StageFilter, number> {
  const counts = { all: cards.length, needsUs: 0, withClient: 0, approved: 0, notShared: 0 };
  for (const { stage } of cards) {
    counts[stage]++;
  }
  return counts;
}

/** Filters and sorts the cards. With no filter, those that need us come first, under a heading. */
export function toSections(cards: Card[], filter: StageFilter, sort: CardSort): Section[] {
  const shown = cards.filter(({ stage }) => filter === "all" || stage === filter).sort(CARD_SORTS[sort]);
  const urgent = filter === "all" ? shown.filter(({ stage }) => stage === "needsUs") : [];
  const sections =
    urgent.length === 0
      ? [{ cards: shown }]
      : [
          { title: STAGE_NAMES.needsUs, cards: urgent },
          { title: "Everything else", cards: shown.filter(({ stage }) => stage !== "needsUs") },
        ];
  return sections.filter((section) => section.cards.length > 0);
}

export const HEADING_HEIGHT = 38;

export interface GridRow extends Section {
  top: number;
  bottom: number;
}

/** Cuts the sections into rows. `extras` holds the added height of the few cards that have a note under them. */
export function layOut(
  sections: Section[],
  columns: number,
  rowHeight: number,
  extras: ReadonlyMap<string, number>,
): GridRow[] {
  const rows: GridRow[] = [];
  function add(row: Section, height: number): void {
    const top = rows.at(-1)?.bottom ?? 0;
    rows.push({ ...row, top, bottom: top + height });
  }
  for (const { title, cards } of sections) {
    if (title) {
      add({ title, cards: [] }, HEADING_HEIGHT);
    }
    for (let start = 0; start < cards.length; start += columns) {
      const inRow = cards.slice(start, start + columns);
      add({ cards: inRow }, rowHeight + Math.max(...inRow.map(({ id }) => extras.get(id) ?? 0)));
    }
  }
  return rows;
}

/** Finds the card that an arrow key, Home or End leads to. */
export function neighbourOf(rows: GridRow[], id: string, key: string): Card | undefined {
  const lines = rows.map(({ cards }) => cards).filter((cards) => cards.length > 0);
  const line = lines.findIndex((cards) => cards.some((card) => card.id === id));
  const [above, own = [], below] = [lines[line - 1], lines[line], lines[line + 1]];
  const column = own.findIndex((card) => card.id === id);
  const targets: Record<string, Card | undefined> = {
    ArrowLeft: own[column - 1] ?? above?.at(-1),
    ArrowRight: own[column + 1] ?? below?.[0],
    ArrowUp: above?.[column] ?? above?.at(-1),
    ArrowDown: below?.[column] ?? below?.at(-1),
    Home: lines[0]?.[0],
    End: lines.at(-1)?.at(-1),
  };
  return targets[key];
}
