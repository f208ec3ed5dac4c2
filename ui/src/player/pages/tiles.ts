import type { Page } from "@reelpass/shared/api";
import { PAGE_PIXELS, TILE_PIXELS } from "@reelpass/shared/kinds";
import type { Size } from "../view.ts";

/** In CSS pixels. */
export interface Rectangle extends Size {
  left: number;
  top: number;
}

export interface Tile extends Rectangle {
  url: string;
}

/** Lists the cells along one side that reach into the viewport. Edges are whole pixels, so that no seams show. */
function cellsAlong(pixels: number, shown: number, offset: number, room: number) {
  const edge = (cell: number) => Math.round((Math.min(pixels, cell * TILE_PIXELS) * shown) / pixels);
  return Array.from({ length: Math.ceil(pixels / TILE_PIXELS) }, (_, index) => ({
    index,
    start: edge(index),
    length: edge(index + 1) - edge(index),
  })).filter(({ start, length }) => offset + start < room && offset + start + length > 0);
}

/**
 * Lists the tiles in sight, from the coarsest level that is sharp, with their places on the picture. `shown` is where
 * the whole picture lies in the viewport. Returns none while the page's own picture is sharp enough.
 */
export function tilesInSight(page: Page, shown: Rectangle, viewport: Size, pixelRatio: number): Tile[] {
  const longer = Math.max(page.width, page.height);
  const level = Math.max(0, Math.floor(Math.log2(page.width / (shown.width * pixelRatio))));
  const scale = 2 ** -level;
  const wanted = (longer * shown.width * pixelRatio) / page.width;
  if (!page.tilesUrl || wanted <= PAGE_PIXELS || longer * scale <= PAGE_PIXELS) {
    return [];
  }
  const columns = cellsAlong(Math.ceil(page.width * scale), shown.width, shown.left, viewport.width);
  const rows = cellsAlong(Math.ceil(page.height * scale), shown.height, shown.top, viewport.height);
  return rows.flatMap((row) =>
    columns.map((column) => ({
      url: `${page.tilesUrl}/${level}-${column.index}-${row.index}`,
      ...{ left: column.start, top: row.start, width: column.length, height: row.length },
    })),
  );
}
