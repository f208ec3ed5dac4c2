import type { Page } from "@reelpass/shared/api";
import type { Clock } from "./clock.ts";
import { drawFrame } from "./draw-frame.ts";
import { loadPage } from "./load-page.ts";
import type { OpenMedia } from "./playable.ts";
import type { Size } from "./view.ts";
import { waitForFrame } from "./wait-for-frame.ts";

const LONGEST_SIDE = 1280;

function smallCopy(picture: CanvasImageSource, { width, height }: Size): HTMLCanvasElement {
  const scale = Math.min(1, LONGEST_SIDE / Math.max(width, height));
  return drawFrame(picture, { width: width * scale, height: height * scale }, null);
}

const copyOf = (video: HTMLVideoElement) =>
  smallCopy(video, { width: video.videoWidth, height: video.videoHeight });

/**
 * Copies the frame at a time to a canvas, for showing only: its pixels may not be readable. The player is usually on
 * its way to that frame, which then costs no second download. Otherwise a hidden video loads it.
 */
async function readFrame(source: OpenMedia, clock: Clock, seconds: number, signal: AbortSignal) {
  const video = source.element as HTMLVideoElement;
  const target = clock.target(seconds);
  const isThere = () => video.paused && Math.abs(video.currentTime - target) < clock.frameSeconds / 2;
  // Lets a seek that the same render asks for begin.
  await Promise.resolve();
  if (isThere() && (video.seeking || video.readyState < video.HAVE_CURRENT_DATA)) {
    await waitForFrame(source, signal);
  }
  signal.throwIfAborted();
  if (isThere()) {
    return copyOf(video);
  }
  const hidden = source.openCopy?.(target);
  if (!hidden) {
    throw new Error("An embed's frames cannot be read");
  }
  try {
    return copyOf(await waitForFrame(hidden, signal));
  } finally {
    hidden.close();
  }
}

/** Returns a function that copies the frame or the page at a position. Undefined for a sound and for an embed. */
export function frameReader(source: OpenMedia, clock: Clock, pages: Page[] | undefined) {
  if (pages) {
    return (index: number) => loadPage(pages[index]).then((image) => smallCopy(image, image));
  }
  return source.openCopy && clock.traits.hasPicture
    ? (seconds: number, signal: AbortSignal) => readFrame(source, clock, seconds, signal)
    : undefined;
}
