import { expect, it } from "vitest";
import { extend, NO_SELECTION, toggle } from "./selection.ts";

const ORDER = [..."abcdef"];
const idsOf = ({ ids }) => [...ids].sort().join("");

it("replaces the last range, and keeps what was selected before it", () => {
  const wide = extend(toggle(toggle(NO_SELECTION, "a"), "d"), ORDER, "f");
  expect(idsOf(wide)).toBe("adef");
  expect(idsOf(extend(wide, ORDER, "c"))).toBe("acd");
});

it("starts a range at the focused card when its anchor is missing or hidden", () => {
  expect(idsOf(extend(NO_SELECTION, ORDER, "c", "b"))).toBe("bc");
  expect(idsOf(extend(toggle(NO_SELECTION, "z"), ORDER, "c"))).toBe("cz");
});
