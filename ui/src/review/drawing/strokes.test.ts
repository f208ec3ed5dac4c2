import { expect, it } from "vitest";
import { extendStroke, INKS, inkOf } from "./strokes.ts";

it("takes finer steps of the pen when zoomed in", () => {
  const lengthAt = (zoom) =>
    extendStroke({ tool: "pen", points: [[0.5, 0.5]] }, [0.502, 0.5], [], zoom).points.length;
  expect([lengthAt(1), lengthAt(4)]).toEqual([1, 2]);
});

it("draws a stroke with no colour, or an unknown one, in yellow", () => {
  expect([{}, { color: "mauve" }, { color: "red" }].map(inkOf)).toEqual([INKS.yellow, INKS.yellow, INKS.red]);
});
