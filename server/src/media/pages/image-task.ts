// What the server and image-worker.ts say to each other.

import type { Size } from "../catalog/picture-limit.ts";

/** The one libvips loader that may read each container. */
export const LOADERS = {
  jpg: "VipsForeignLoadJpegFile",
  png: "VipsForeignLoadPngFile",
  webp: "VipsForeignLoadWebpFile",
  tif: "VipsForeignLoadTiffFile",
  gif: "VipsForeignLoadNsgifFile",
  avif: "VipsForeignLoadHeifFile",
  heic: "VipsForeignLoadHeifFile",
  // From memory, where the drawing has no address from which to reach other files.
  svg: "VipsForeignLoadSvgBuffer",
};

export interface ImageSource {
  path: string;
  container: keyof typeof LOADERS;
  /** Set if a decoder has already turned it, whatever its EXIF still says. */
  isUpright?: boolean;
}

/** `measure` prints `ImageMeasures`. The others scale the image to `size`, and write to `to`. */
export type ImageAction =
  | { action: "measure" }
  | { action: "picture" | "poster"; size: Size; to: string }
  /** Writes the tiles of one row, or of all, to `to_files/0/COLUMN_ROW.*`. Rows count from the first one written. */
  | { action: "tiles"; size: Size; row?: number; to: string };

export interface ImageMeasures extends Size {
  frames: number;
  hasAlpha: boolean;
}

/** The worker's exit code when libvips reports an error. */
export const DECODER_FAILED = 65;
