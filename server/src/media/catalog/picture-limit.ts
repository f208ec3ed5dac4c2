import { LIMITS } from "@reelpass/shared/limits";
import { RefusedFileError } from "./file-errors.ts";

export interface Size {
  width: number;
  height: number;
}

export function isTooLarge({ width, height }: Size): boolean {
  return width * height > LIMITS.picturePixels || Math.max(width, height) > LIMITS.pictureSide;
}

export class PictureTooLargeError extends RefusedFileError {
  constructor({ width, height }: Size) {
    const limit = `${LIMITS.picturePixels / 1e6} megapixels, which is more than 8K, and ${LIMITS.pictureSide} pixels a side`;
    super(`The picture is too large: ${width} × ${height} pixels. The limit is ${limit}.`);
  }
}
