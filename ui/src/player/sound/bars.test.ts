import { expect, it } from "vitest";
import { barsOf } from "./bars.ts";

it("keeps a short sound among many quiet peaks, and scales to the loudest", () => {
  expect(barsOf(Uint8Array.of(0, 0, 128, 0, 64, 0, 0, 0, 0), 3)).toEqual([1, 0.5, 0]);
});

it("repeats peaks where there are more bars, and leaves near silence low", () => {
  expect(barsOf(Uint8Array.of(2, 0), 4)).toEqual([1 / 16, 1 / 16, 0, 0]);
});
