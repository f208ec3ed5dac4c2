import { LIMITS } from "@reelpass/shared/limits";
import { expect, it } from "vitest";
import { extendStroke, INKS, inkOf, pinAt, withPin } from "./strokes.ts";

const BOX = {
  tool: "box",
  points: [
    [0, 0],
    [1, 1],
  ],
};

it("keeps one pin in a drawing, beside its strokes", () => {
  expect(withPin([pinAt([0.1, 0.1]), BOX], pinAt([0.4, 0.6]))).toEqual([
    BOX,
    {
      tool: "pen",
      pin: true,
      points: [
        [0.4, 0.6],
        [0.4, 0.6],
      ],
    },
  ]);
});

it("adds no pin to a full drawing", () => {
  const full = Array(LIMITS.drawingStrokes).fill(BOX);
  expect(withPin(full, pinAt([0.5, 0.5]))).toEqual(full);
});

it("takes finer steps of the pen when zoomed in", () => {
  const lengthAt = (zoom) =>
    extendStroke({ tool: "pen", points: [[0.5, 0.5]] }, [0.502, 0.5], [], zoom).points.length;
  expect([lengthAt(1), lengthAt(4)]).toEqual([1, 2]);
});

it("draws a stroke with no colour, or an unknown one, in yellow", () => {
  expect([{}, { color: "mauve" }, { color: "red" }].map(inkOf)).toEqual([INKS.yellow, INKS.yellow, INKS.red]);
});
