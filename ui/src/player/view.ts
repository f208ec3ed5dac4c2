// The geometry of zoom and pan. A picture is fitted to its viewport, then enlarged about a centre.

export interface Size {
  width: number;
  height: number;
}

export type Pair = [x: number, y: number];

export interface View {
  /** 1 is the fitted picture. */
  zoom: number;
  /** The point in the middle of the viewport, in fractions of the picture. */
  centre: Pair;
}

/** The viewport's size in pixels, and the picture's width over its height. */
export interface Viewport extends Size {
  aspect: number;
}

export const FIT: View = { zoom: 1, centre: [0.5, 0.5] };
export const MAX_ZOOM = 8;
const ZOOM_STEPS = [1, 1.5, 2, 3, 4, 6, MAX_ZOOM];

const clamp = (value: number, least: number, most: number) => Math.max(least, Math.min(most, value));

/** The picture's size on screen, in pixels. */
function pictureSize({ width, height, aspect }: Viewport, zoom: number): Size {
  const fitted = Math.max(1, Math.min(width, height * aspect));
  return { width: fitted * zoom, height: (fitted * zoom) / aspect };
}

/** How far the viewport reaches from its middle, in fractions of the picture, and no further than half. */
function reach(viewport: Viewport, zoom: number): Pair {
  const { width, height } = pictureSize(viewport, zoom);
  return [Math.min(0.5, viewport.width / width / 2), Math.min(0.5, viewport.height / height / 2)];
}

/** The nearest view in which the picture covers the viewport, or is centred along a side where it is too small to. */
export function settle(view: View, viewport: Viewport): View {
  const zoom = clamp(view.zoom, 1, MAX_ZOOM);
  if (zoom === 1) {
    return FIT;
  }
  const [across, down] = reach(viewport, zoom);
  return { zoom, centre: [clamp(view.centre[0], across, 1 - across), clamp(view.centre[1], down, 1 - down)] };
}

/** Drags the picture by a distance in pixels. */
export function panBy(view: View, viewport: Viewport, [x, y]: Pair): View {
  const { width, height } = pictureSize(viewport, view.zoom);
  return settle({ ...view, centre: [view.centre[0] - x / width, view.centre[1] - y / height] }, viewport);
}

/** Zooms, keeping still the point at `anchor`, which is in pixels from the viewport's middle. */
export function zoomTo(view: View, viewport: Viewport, wanted: number, [x, y]: Pair = [0, 0]): View {
  const zoom = clamp(wanted, 1, MAX_ZOOM);
  const growth = zoom / view.zoom;
  return panBy({ ...view, zoom }, viewport, [x * (1 - growth), y * (1 - growth)]);
}

/** The next round zoom, inwards (1) or outwards (-1). */
export function nextZoom(zoom: number, direction: 1 | -1): number {
  return direction > 0
    ? (ZOOM_STEPS.find((step) => step > zoom) ?? MAX_ZOOM)
    : (ZOOM_STEPS.findLast((step) => step < zoom) ?? 1);
}

/** Pans as little as brings a point of the picture well into sight. */
export function reveal(view: View, viewport: Viewport, [x, y]: Pair): View {
  const [across, down] = reach(viewport, view.zoom);
  const near = (centre: number, point: number, most: number) =>
    clamp(centre, point - 0.8 * most, point + 0.8 * most);
  return settle(
    { ...view, centre: [near(view.centre[0], x, across), near(view.centre[1], y, down)] },
    viewport,
  );
}

/** Where the stage's top left corner lies, in pixels. The stage is the viewport's box, enlarged by the zoom. */
export function stageOffset({ zoom, centre }: View, viewport: Viewport): Pair {
  const { width, height } = pictureSize(viewport, zoom);
  return [
    (viewport.width * (1 - zoom)) / 2 + (0.5 - centre[0]) * width,
    (viewport.height * (1 - zoom)) / 2 + (0.5 - centre[1]) * height,
  ];
}
