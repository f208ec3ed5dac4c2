import { expect, it } from "vitest";
import { planChanges } from "./plan-changes.ts";

const plan = (...parts) =>
  planChanges(
    parts.map(([kind, start, end]) => ({ kind, start, end })),
    60,
  ).map(({ start, end }) => [start, end]);

it("plays each part in order of time, with a second's lead", () => {
  expect(plan(["moved", 30, 34], ["new", 0.5, 3], ["unsure", 40, 41])).toEqual([
    [0, 3],
    [29, 34],
    [39, 41],
  ]);
});

it("plays a second on each side of a cut, within the video", () => {
  expect(plan(["cut", 0, 0], ["cut", 10, 10], ["cut", 60, 60])).toEqual([
    [0, 1],
    [9, 11],
    [59, 60],
  ]);
});

it("merges parts that overlap or touch, so that nothing plays twice", () => {
  expect(plan(["moved", 10, 20], ["cut", 12, 12], ["changed", 21, 22], ["new", 23.5, 24])).toEqual([
    [9, 22],
    [22.5, 24],
  ]);
});

it("plans nothing for no parts, or for one past the end", () => {
  expect([plan(), plan(["new", 70, 80])]).toEqual([[], []]);
});
