import { expect, it } from "vitest";
import { partToPlay } from "./part-to-play.ts";

const partOf = (endSeconds, place = {}) =>
  partToPlay({ timestampSeconds: 10, endSeconds, earlier: { place: { timestampSeconds: 10, ...place } } });

it("plays a range as it is, and one that is too short to judge with what surrounds it", () => {
  expect(partOf(14)).toEqual({ start: 10, end: 14 });
  expect(partOf(10.2)).toEqual({ start: 8, end: 13 });
});

it("plays nothing while the place is still being looked for", () => {
  expect(partOf(14, { state: "pending", timestampSeconds: null })).toBeUndefined();
});

it("plays around a moment only where its frames cannot show what happened", () => {
  expect(partOf(null, { what: "picture" })).toBeUndefined();
  expect(partOf(null, { what: "sound" })).toEqual({ start: 8, end: 13 });
  expect(partOf(null, { timestampSeconds: null })).toEqual({ start: 8, end: 13 });
});
