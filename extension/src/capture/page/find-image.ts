import { shortSource } from "../../sources/short-source.ts";
import { elementsIn, idOf } from "./elements.ts";
import { fingerprintOf } from "./fingerprint.ts";

export interface ImageOnPage {
  elementId: string;
  /** What the page calls it. */
  label: string;
  /** Set if only the page can read its bytes. */
  fingerprint?: string;
}

/** Chromium does not pass on a longer address, so such a click names only `data:`. */
const LONGEST_ADDRESS = 2 * 1024 * 1024;

/** Reads an image's bytes. Pages often revoke a blob once it shows, and then its pixels are saved as a PNG. */
export async function readImage(image: HTMLImageElement): Promise<Blob> {
  try {
    return await (await fetch(image.currentSrc)).blob();
  } catch {
    const canvas = new OffscreenCanvas(image.naturalWidth, image.naturalHeight);
    canvas.getContext("2d")?.drawImage(image, 0, 0);
    return canvas.convertToBlob();
  }
}

function imageWith(source: string): HTMLImageElement | undefined {
  const images = [...elementsIn(document)].filter((element) => element instanceof HTMLImageElement);
  if (source !== "data:") {
    return images.find(({ currentSrc }) => shortSource(currentSrc) === source);
  }
  const long = images.filter(({ currentSrc }) => currentSrc.length > LONGEST_ADDRESS);
  return long.length === 1 ? long[0] : long.find((image) => image.matches(":hover"));
}

/** Finds the frame's image with this source, cut as `shortSource` cuts it. */
export async function findImage(source: string): Promise<ImageOnPage | null> {
  const image = imageWith(source);
  if (!image) {
    return null;
  }
  // An image that did not load has no bytes, and the popup then says that it cannot be read.
  const bytes = /^(blob|data):/.test(source) ? await readImage(image).catch(() => undefined) : undefined;
  return {
    elementId: idOf(image),
    label: image.alt.trim() || image.title.trim(),
    fingerprint: bytes && (await fingerprintOf(bytes)),
  };
}
