import { describe, expect, it } from "vitest";
import { FIT, fitWidth, MAX_ZOOM, nextZoom, panBy, reveal, settle, stageOffset, zoomTo } from "./view.ts";

const WIDE = { width: 800, height: 600, aspect: 2 };
const PORTRAIT = { width: 800, height: 600, aspect: 0.5 };

/** Where a point of the picture is drawn, in pixels from the viewport's corner, as the browser lays the stage out. */
function onScreen(view, viewport, [x, y]) {
  const [left, top] = stageOffset(view, viewport);
  const [stageWidth, stageHeight] = [viewport.width * view.zoom, viewport.height * view.zoom];
  const width = Math.min(stageWidth, stageHeight * viewport.aspect);
  const height = width / viewport.aspect;
  const place = [left + (stageWidth - width) / 2 + x * width, top + (stageHeight - height) / 2 + y * height];
  return place.map((pixels) => Math.round(pixels) + 0);
}

describe("zooming", () => {
  it("keeps the point under the pointer still", () => {
    const twice = zoomTo(FIT, WIDE, 2, [200, 40]);
    for (const view of [FIT, twice, zoomTo(twice, WIDE, 7, [200, 40])]) {
      expect(onScreen(view, WIDE, [0.75, 0.6])).toEqual([600, 340]);
    }
  });

  it("goes no further out than the fitted picture, nor further in than the limit", () => {
    expect(zoomTo({ zoom: 3, centre: [0.2, 0.7] }, WIDE, 0.1, [50, 50])).toEqual(FIT);
    expect(zoomTo(FIT, WIDE, 100).zoom).toBe(MAX_ZOOM);
  });

  it("steps to the next round value", () => {
    expect([nextZoom(1, 1), nextZoom(2.3, 1), nextZoom(8, 1)]).toEqual([1.5, 3, 8]);
    expect([nextZoom(1, -1), nextZoom(2.3, -1), nextZoom(2, -1)]).toEqual([1, 2, 1.5]);
  });

  it("gives numbers before the viewport has been measured", () => {
    const unmeasured = { width: 0, height: 0, aspect: 2 };
    expect(stageOffset(zoomTo(FIT, unmeasured, 2), unmeasured).every(Number.isFinite)).toBe(true);
  });
});

describe("panning", () => {
  const zoomed = zoomTo(FIT, WIDE, 4);

  it("follows the pointer", () => {
    expect(onScreen(panBy(zoomed, WIDE, [30, -70]), WIDE, [0.5, 0.5])).toEqual([430, 230]);
  });

  it("stops at the picture's edges", () => {
    expect(onScreen(panBy(zoomed, WIDE, [9999, 9999]), WIDE, [0, 0])).toEqual([0, 0]);
    expect(onScreen(panBy(zoomed, WIDE, [-9999, -9999]), WIDE, [1, 1])).toEqual([800, 600]);
  });

  it("keeps a picture centred along a side that it does not fill", () => {
    const view = panBy(zoomTo(FIT, PORTRAIT, 2), PORTRAIT, [9999, 9999]);
    expect(onScreen(view, PORTRAIT, [0, 0])).toEqual([100, 0]);
  });

  it("leaves no gap when the viewport changes shape", () => {
    const turned = { ...WIDE, width: 400, height: 700 };
    const view = settle(panBy(zoomed, WIDE, [9999, 9999]), turned);
    expect(onScreen(view, turned, [0, 0])).toEqual([0, 0]);
  });

  it("reveals a point that is out of sight, and stays put for one in sight", () => {
    expect(reveal(zoomed, WIDE, [0.52, 0.48])).toEqual(zoomed);
    expect(onScreen(reveal(zoomed, WIDE, [0.8, 0.5]), WIDE, [0.8, 0.5])).toEqual([720, 300]);
  });
});

describe("fitting the width", () => {
  it("fills the viewport from the top of a tall page", () => {
    const viewport = { ...PORTRAIT, aspect: 0.075, fullWidth: 1200 };
    expect(onScreen(fitWidth(viewport), viewport, [0, 0])).toEqual([0, 0]);
    expect(onScreen(fitWidth(viewport), viewport, [1, 0])).toEqual([800, 0]);
  });

  it("stops at 100% for a narrow one", () => {
    const viewport = { ...PORTRAIT, aspect: 0.075, fullWidth: 400 };
    expect(onScreen(fitWidth(viewport), viewport, [0, 0])).toEqual([200, 0]);
  });
});
