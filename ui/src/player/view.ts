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
  /** A page's width at full size. It is fitted no larger than that, and can be zoomed to twice that. */
  fullWidth?: number;
}

export const FIT: View = { zoom: 1, centre: [0.5, 0.5] };
export const MAX_ZOOM = 8;
const ZOOM_STEPS = [1, 1.5, 2, 3, 4, 6, MAX_ZOOM, 12, 16, 24, 32, 48, 64];

const clamp = (value: number, least: number, most: number) => Math.max(least, Math.min(most, value));

/** The picture's size on screen, in pixels. */
export function pictureSize({ width, height, aspect, fullWidth = width }: Viewport, zoom: number): Size {
  const fitted = Math.max(1, Math.min(width, height * aspect, fullWidth));
  return { width: fitted * zoom, height: (fitted * zoom) / aspect };
}

/** The zoom at which a page has one of its pixels to each CSS pixel. */
export const fullSizeZoom = (viewport: Viewport) =>
  (viewport.fullWidth ?? 0) / pictureSize(viewport, 1).width;

/** The zoom at which a page is as wide as the viewport, or at its full size if that is narrower. */
export const widthZoom = (viewport: Viewport) =>
  Math.min(fullSizeZoom(viewport), viewport.width / pictureSize(viewport, 1).width);

export const isAtWidth = ({ zoom }: View, viewport: Viewport) => zoom === widthZoom(viewport);

const maxZoom = (viewport: Viewport) => Math.max(MAX_ZOOM, 2 * fullSizeZoom(viewport));

/** How far the viewport reaches from its middle, in fractions of the picture, and no further than half. */
function reach(viewport: Viewport, zoom: number): Pair {
  const { width, height } = pictureSize(viewport, zoom);
  return [Math.min(0.5, viewport.width / width / 2), Math.min(0.5, viewport.height / height / 2)];
}

/** The nearest view in which the picture covers the viewport, or is centred along a side where it is too small to. */
export function settle(view: View, viewport: Viewport): View {
  const zoom = clamp(view.zoom, 1, maxZoom(viewport));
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
  const zoom = clamp(wanted, 1, maxZoom(viewport));
  const growth = zoom / view.zoom;
  return panBy({ ...view, zoom }, viewport, [x * (1 - growth), y * (1 - growth)]);
}

/** Zooms a fitted page to its full size, or to double if it is nearly that already, and a zoomed one back to fit. */
export function toggleFullSize(view: View, viewport: Viewport, anchor: Pair): View {
  const full = fullSizeZoom(viewport);
  return view.zoom > 1 ? FIT : zoomTo(view, viewport, full > 1.2 ? full : 2, anchor);
}

/** Shows the top of a page at the viewport's width, to be read downwards. */
export const fitWidth = (viewport: Viewport): View =>
  settle({ zoom: widthZoom(viewport), centre: [0.5, 0] }, viewport);

/** The next round zoom, inwards (1) or outwards (-1). */
export function nextZoom(zoom: number, direction: 1 | -1, viewport?: Viewport): number {
  const most = viewport ? maxZoom(viewport) : MAX_ZOOM;
  return direction > 0
    ? Math.min(most, ZOOM_STEPS.find((step) => step > zoom) ?? most)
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
