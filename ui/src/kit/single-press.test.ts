import { expect, it } from "vitest";
import { createPressFilter } from "./single-press.ts";

it.each([
  ["a double click", [1, 0], [2, 120]],
  ["a slow double click", [1, 0], [2, 800]],
  ["a double tap, which has no click count", [1, 0], [1, 250]],
  ["Enter pressed again and again", [0, 0], [0, 300], [0, 600], [0, 900]],
])("counts %s once", (_, ...presses) => {
  const isFirstPress = createPressFilter();
  expect(presses.filter(([detail, timeStamp]) => isFirstPress({ detail, timeStamp }))).toEqual([presses[0]]);
});

it("counts a later press, which is a change of mind", () => {
  const isFirstPress = createPressFilter();
  expect([0, 600].map((timeStamp) => isFirstPress({ detail: 1, timeStamp }))).toEqual([true, true]);
});

it("ignores the second half of a double click that began on another button", () => {
  expect(createPressFilter()({ detail: 2, timeStamp: 5000 })).toBe(false);
});
