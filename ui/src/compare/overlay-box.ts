import type { CutMap } from "@reelpass/shared/rounds/cut-map";

/** Left, top, width and height, as fractions of the newer version's frame. */
export type Box = readonly [number, number, number, number];

export const WHOLE_FRAME: Box = [0, 0, 1, 1];

/**
 * Returns where the older version's frame lies when it is laid over the newer one's. With a map, their pictures
 * coincide, whatever black bars they have. With none, it is centred and keeps its shape.
 */
export function overlayBox(olderAspect: number, newerAspect: number, map: CutMap | undefined): Box {
  if (map) {
    const { from, to } = map.areas ?? { from: WHOLE_FRAME, to: WHOLE_FRAME };
    const [width, height] = [to[2] / from[2], to[3] / from[3]];
    return [to[0] - from[0] * width, to[1] - from[1] * height, width, height];
  }
  const [width, height] = [Math.min(1, olderAspect / newerAspect), Math.min(1, newerAspect / olderAspect)];
  return [(1 - width) / 2, (1 - height) / 2, width, height];
}
