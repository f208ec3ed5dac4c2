// An image is a document of one page.

import { mkdtemp, readdir, readFile, stat } from "node:fs/promises";
import { join } from "node:path";
import { formatBytes } from "@reelpass/shared/format";
import { PAGE_PIXELS } from "@reelpass/shared/kinds";
import { DAMAGED, RefusedFileError } from "../catalog/file-errors.ts";
import { KIND_LIMITS } from "../catalog/kind-limits.ts";
import { levelsOf, longerSideOf, shrinkTo, withLongerSide } from "../catalog/page-sizes.ts";
import type { Size } from "../catalog/picture-limit.ts";
import { decodeHeic } from "./decode-heic.ts";
import { type ImageSource, LOADERS } from "./image-task.ts";
import type { Drawn, OpenFile, PageReader } from "./page-reader.ts";
import { measureImage, runImageWorker, scaleImage } from "./run-image-worker.ts";

function sourceOf({ path, container }: OpenFile): ImageSource {
  if (!(container in LOADERS)) {
    throw new RefusedFileError(DAMAGED);
  }
  return { path, container: container as ImageSource["container"] };
}

const decodableOf = async (file: OpenFile) => (file.container === "heic" ? decodeHeic(file) : sourceOf(file));

async function measureDrawing(file: OpenFile): Promise<Size> {
  if ((await stat(file.path)).size > KIND_LIMITS.svgBytes) {
    throw new RefusedFileError(`The SVG is too large. The limit is ${formatBytes(KIND_LIMITS.svgBytes)}.`);
  }
  return withLongerSide(await measureImage(file, sourceOf(file)), PAGE_PIXELS);
}

async function measurePixels(file: OpenFile): Promise<Size> {
  const { width, height } = await measureImage(file, sourceOf(file));
  const { imagePixels, imageSide } = KIND_LIMITS;
  if (width * height > imagePixels || longerSideOf({ width, height }) > imageSide) {
    const limit = `${imagePixels / 1e6} megapixels, and ${imageSide} pixels a side`;
    throw new RefusedFileError(`The image is too large: ${width} × ${height} pixels. The limit is ${limit}.`);
  }
  return { width, height };
}

/** Draws one row of a level, or all of it. Decoders go from the top down, so a row costs little more than a tile. */
async function* drawTiles(file: OpenFile, source: ImageSource, page: Size, level: number, onlyRow?: number) {
  const to = join(await mkdtemp(join(file.folder, "level-")), "tiles");
  const size = levelsOf(page)[level] ?? page;
  await runImageWorker(file, { ...source, action: "tiles", size, row: onlyRow, to });
  const folder = join(`${to}_files`, "0");
  for (const name of await readdir(folder)) {
    const [column = 0, row = 0] = name.split(/[_.]/).map(Number);
    const tile = { level, column, row: onlyRow ?? row };
    yield { page: 1, tile, bytes: await readFile(join(folder, name)) };
  }
}

export const imageReader: PageReader = {
  measure: async (file) => [await (file.container === "svg" ? measureDrawing : measurePixels)(file)],

  async draw(file, size, { page, tile, smallSide }) {
    const source = await decodableOf(file);
    if (smallSide) {
      return [
        { page, smallSide, bytes: await scaleImage(file, source, "poster", shrinkTo(size, smallSide)) },
      ];
    }
    if (!tile) {
      return [{ page, bytes: await scaleImage(file, source, "picture", shrinkTo(size, PAGE_PIXELS)) }];
    }
    const row: Drawn[] = [];
    for await (const drawn of drawTiles(file, source, size, tile.level, tile.row)) {
      row.push(drawn);
    }
    return row;
  },

  async *drawAhead(file, [size]) {
    const levels = size ? [...levelsOf(size).keys()] : [];
    if (size && levels.length > 0) {
      const source = await decodableOf(file);
      // In the order that someone who zooms in needs them.
      for (const level of levels.reverse()) {
        yield* drawTiles(file, source, size, level);
      }
    }
  },
};
