import { expect, it } from "vitest";
import { tilesInSight } from "./tiles.ts";

const PAGE = { url: "page", tilesUrl: "tiles", width: 12_001, height: 8000 };
const VIEWPORT = { width: 1000, height: 800 };
const at = (scale, left = 0, top = 0) => ({ left, top, width: 12_001 * scale, height: 8000 * scale });
const names = (shown, pixelRatio = 1, page = PAGE) =>
  tilesInSight(page, shown, VIEWPORT, pixelRatio).map(({ url }) => url.slice("tiles/".length));

it("asks for no tile while the first picture is sharp enough, or the page has none", () => {
  expect(names(at(0.2))).toEqual([]);
  expect(names(at(1), 1, { ...PAGE, tilesUrl: undefined })).toEqual([]);
});

it("asks only for the tiles in sight", () => {
  expect(names(at(1, -3000, -2048))).toEqual(["0-2-2", "0-3-2"]);
});

it.each([
  [0.25, 1, "2-0-0"],
  [0.26, 1, "1-0-0"],
  [0.25, 2, "1-0-0"],
  [2, 1, "0-0-0"],
])("at %f of full size, with %i pixels to each, takes the coarsest sharp level", (scale, ratio, first) => {
  expect(names(at(scale), ratio)[0]).toBe(first);
});

it("lays tiles edge to edge, and ends the last at the picture's edge", () => {
  const [one, other] = tilesInSight(PAGE, at(0.4, -3800, -2600), VIEWPORT, 1);
  expect([one.url, other.url]).toEqual(["tiles/1-4-3", "tiles/1-5-3"]);
  expect(one.left + one.width).toBe(other.left);
  expect([other.left + other.width, other.top + other.height]).toEqual([4800, 3200]);
});
