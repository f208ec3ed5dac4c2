import { safeType } from "@reelpass/shared/attachment-types";
import { LIMITS } from "@reelpass/shared/limits";
import { measureImage } from "../../sharing/brand/brands.ts";

/** Only files that start like one of these reach the parser, which knows many more formats. */
const PICTURE_START = /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP)/s;

/** Reads a file's type from its bytes. A picture too large for a browser to decode safely counts as a plain file. */
export function detectType(bytes: Buffer): string {
  const image = PICTURE_START.test(bytes.toString("latin1", 0, 12)) ? measureImage(bytes) : undefined;
  const pixels = (image?.width ?? 0) * (image?.height ?? 0);
  const isShown = pixels > 0 && pixels <= LIMITS.attachmentPixels;
  return safeType(isShown ? `image/${image?.type?.replace("jpg", "jpeg")}` : "");
}
