// The sizes of an image's or a document's pages, and of their pictures and tiles.

import { PAGE_PIXELS, TILE_PIXELS } from "@reelpass/shared/kinds";
import type { VideoRow } from "../../platform/db/tables.ts";
import type { Size } from "./picture-limit.ts";

export interface Tile {
  level: number;
  column: number;
  row: number;
}

export function pagesOf({ pages }: Pick<VideoRow, "pages">): Size[] {
  return pages ? JSON.parse(pages) : [];
}

export const longerSideOf = ({ width, height }: Size) => Math.max(width, height);

export function withLongerSide(size: Size, pixels: number): Size {
  const scale = (length: number) => Math.max(1, Math.round((length * pixels) / longerSideOf(size)));
  return { width: scale(size.width), height: scale(size.height) };
}

export function shrinkTo(size: Size, pixels: number): Size {
  return withLongerSide(size, Math.min(pixels, longerSideOf(size)));
}

/** The size of each level of tiles, full size first. A page that fits in one picture has none. */
export function levelsOf(size: Size): Size[] {
  const half = { width: Math.ceil(size.width / 2), height: Math.ceil(size.height / 2) };
  return longerSideOf(size) > PAGE_PIXELS ? [size, ...levelsOf(half)] : [];
}

/** Where a tile lies in its level, and that level's size. Returns undefined if the page has no such tile. */
export function placeOf(page: Size, { level, column, row }: Tile) {
  const size = levelsOf(page)[level];
  const [left, top] = [column * TILE_PIXELS, row * TILE_PIXELS];
  if (!size || left >= size.width || top >= size.height) {
    return undefined;
  }
  const width = Math.min(TILE_PIXELS, size.width - left);
  return { size, area: { left, top, width, height: Math.min(TILE_PIXELS, size.height - top) } };
}
