import { expect, it } from "vitest";
import { overlayBox } from "./overlay-box.ts";

const matched = (areas?) => ({ status: "ready" as const, spans: [], areas });

it("centres a version of another shape when nothing is known of its picture", () => {
  expect(overlayBox(1, 2, undefined)).toEqual([0.25, 0, 0.5, 1]);
  expect(overlayBox(2, 1, undefined)).toEqual([0, 0.25, 1, 0.5]);
});

it("lays a matched version over the whole frame, even if it was squeezed", () => {
  expect(overlayBox(4 / 3, 16 / 9, matched())).toEqual([0, 0, 1, 1]);
});

it("lines up the pictures inside black bars, whichever version has them", () => {
  const [whole, barred] = [
    [0, 0, 1, 1],
    [0, 0.25, 1, 0.5],
  ];
  expect(overlayBox(2, 1, matched({ from: whole, to: barred }))).toEqual(barred);
  expect(overlayBox(1, 2, matched({ from: barred, to: whole }))).toEqual([0, -0.5, 1, 2]);
});
