import { toFileName } from "@reelpass/shared/format";
import { saveFile } from "../save-file.ts";
import { drawFrame } from "./draw-frame.ts";
import type { OpenMedia } from "./playable.ts";
import type { Size } from "./view.ts";
import { waitForFrame } from "./wait-for-frame.ts";

/** In characters, so that a name fits a file system's 255 bytes in any script. */
const LONGEST_TITLE = 58;

/** Names a still by its video's title and its time. A long title is cut short, and the time never is. */
export function stillFileName(title: string, time: string): string {
  return toFileName(`${[...title].slice(0, LONGEST_TITLE).join("")} ${time.replace(/\D/g, "-")}`, "png");
}

/** Whether the player's own picture is the best there is, and the page may read its pixels. */
function isReadable({ element, selector }: OpenMedia): boolean {
  const { currentSrc, error } = element as HTMLVideoElement;
  return !selector?.isStreaming() && !error && currentSrc.startsWith(`${location.origin}/`);
}

interface StillOptions {
  fileName: string;
  /** The time that the player has just been told to seek to. */
  seconds: number;
  /** The picture's display size. A playable copy or a stream may be smaller, or have pixels that are not square. */
  size: Size | undefined;
  watermark: string | null;
}

/** Downloads a frame as a PNG file, from the best source that the browser can decode. */
export async function saveStill(source: OpenMedia, { fileName, seconds, size, watermark }: StillOptions) {
  const copy = isReadable(source) ? undefined : source.openCopy?.(seconds);
  try {
    copy?.selector?.choose({ quality: "original" });
    const video = await waitForFrame(copy ?? source);
    const canvas = drawFrame(
      video,
      size ?? { width: video.videoWidth, height: video.videoHeight },
      watermark,
    );
    const image = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
    if (!image) {
      throw new Error("The browser could not encode the frame");
    }
    saveFile(fileName, image.type, image);
  } finally {
    copy?.close();
  }
}
