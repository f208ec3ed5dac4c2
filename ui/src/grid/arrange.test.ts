import { expect, it } from "vitest";
import { countStages, HEADING_HEIGHT, layOut, neighbourOf, toSections } from "./arrange.ts";

const cards = ["needsUs", "approved", "notShared", "notShared", "approved"].map((stage, at) => ({
  id: "abcde"[at],
  stage,
  lastEvent: { at },
}));
const idsOf = (sections) =>
  sections.map((section) => section.title ?? section.cards.map(({ id }) => id).join(""));
const sections = toSections(cards, "all", "Last activity");

it("puts what needs us first, however old it is", () => {
  expect(idsOf(layOut(sections, 3, 100, new Map()))).toEqual([
    "Needs us",
    "a",
    "Everything else",
    "edc",
    "b",
  ]);
});

it("filters by status, with no headings", () => {
  expect(idsOf(toSections(cards, "approved", "Last activity"))).toEqual(["eb"]);
  expect(toSections(cards, "withClient", "Last activity")).toEqual([]);
  expect(countStages(cards)).toEqual({ all: 5, needsUs: 1, withClient: 0, approved: 2, notShared: 2 });
});

it("makes a row as tall as its tallest card", () => {
  const rows = layOut(sections, 3, 100, new Map(Object.entries({ d: 30, c: 20 })));
  expect(rows.at(-1).top).toBe(2 * HEADING_HEIGHT + 230);
});

it("leads the arrow keys over headings and short rows, and stops at the ends", () => {
  const rows = layOut(sections, 3, 100, new Map());
  const moves = [
    "a ArrowRight",
    "e ArrowLeft",
    "c ArrowUp",
    "d ArrowDown",
    "a End",
    "a ArrowUp",
    "b ArrowRight",
  ];
  expect(moves.map((move) => neighbourOf(rows, ...move.split(" "))?.id ?? "-").join("")).toBe("eaabb--");
});
