import fc from "fast-check";
import { expect, it } from "vitest";
import { diffDrawing, patchDrawing } from "./drawing-patch.ts";

// Few values, so that two drawings often begin alike.
const point = fc.tuple(fc.nat(1), fc.constant(0));
const stroke = fc.record({
  tool: fc.constantFrom("pen", "box"),
  points: fc.array(point, { minLength: 1, maxLength: 3 }),
});
const drawing = fc.array(stroke, { maxLength: 3 });

it("turns any drawing into any other", () => {
  fc.assert(
    fc.property(drawing, drawing, (before, after) => {
      const patch = diffDrawing(before, after);
      expect(patch ? patchDrawing(before, patch) : before).toEqual(after);
    }),
    { numRuns: 2000 },
  );
});

it("holds only the new points of a growing stroke, and nothing for no change", () => {
  const pen = (...xs) => [{ tool: "pen", points: xs.map((x) => [x, 0]) }];
  expect(diffDrawing(pen(0, 0.1), pen(0, 0.1, 0.2))).toEqual({ keep: 1, extend: [[0.2, 0]], add: [] });
  expect(diffDrawing(pen(0, 0.1), pen(0, 0.1))).toBeUndefined();
});
