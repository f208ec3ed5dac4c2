import { CanvasSink } from "mediabunny";
import type { PartFetcher } from "./fetch-parts.ts";
import { lengthOf, type Segment } from "./manifest.ts";
import { openSegment } from "./spans.ts";

// Decodes a few frames of a stream, so that the sender or a pixel comparison can identify it. Needs a DOM.

const SMALL = { width: 32, height: 18 };
/** How far a player's time may differ from the sum of a playlist's durations. */
const SLACK_SECONDS = 0.3;

async function* framesAround(
  segments: Segment[],
  seconds: number,
  slack: number,
  width: number,
  fetcher: PartFetcher,
) {
  let start = 0;
  for (const segment of segments) {
    const [from, to] = [seconds - slack - start, seconds + slack - start];
    start += segment.duration;
    if (!segment.isGap && to >= 0 && from < segment.duration) {
      const input = await openSegment(segment, fetcher);
      try {
        const track = await input.getPrimaryVideoTrack();
        const first = (await track?.getFirstTimestamp()) ?? 0;
        yield* track
          ? new CanvasSink(track, { width }).canvases(first + Math.max(0, from), first + to + 0.001)
          : [];
      } finally {
        input.dispose();
      }
    }
  }
}

function pixelsOf(image: CanvasImageSource): Uint8ClampedArray {
  const canvas = new OffscreenCanvas(SMALL.width, SMALL.height);
  // A new canvas always has a 2D context.
  const context = canvas.getContext("2d", { willReadFrequently: true }) as OffscreenCanvasRenderingContext2D;
  context.imageSmoothingQuality = "high";
  context.drawImage(image, 0, 0, SMALL.width, SMALL.height);
  return context.getImageData(0, 0, SMALL.width, SMALL.height).data.filter((_, index) => index % 4 < 3);
}

function meanDifference(first: Uint8ClampedArray, second: Uint8ClampedArray): number {
  return first.reduce((sum, value, index) => sum + Math.abs(value - (second[index] ?? 0)), 0) / first.length;
}

/** Measures how much the stream at that time differs from a player's frame, from 0 to 255. */
export async function differenceFrom(
  frame: ImageBitmap,
  seconds: number,
  segments: Segment[],
  fetcher: PartFetcher,
): Promise<number> {
  const shown = pixelsOf(frame);
  let least = Number.POSITIVE_INFINITY;
  for await (const { canvas } of framesAround(segments, seconds, SLACK_SECONDS, frame.width, fetcher)) {
    least = Math.min(least, meanDifference(shown, pixelsOf(canvas)));
  }
  return least;
}

/** Detects a frame of one colour, such as the black that films open on, which could be from any video. */
export function isBlank(frame: ImageBitmap): boolean {
  const pixels = pixelsOf(frame);
  return (
    meanDifference(
      pixels,
      pixels.map((_, index) => pixels[index % 3] ?? 0),
    ) < 8
  );
}

/** Returns frames from near the start, the middle and the end, as data URLs. */
export async function filmstripOf(segments: Segment[], fetcher: PartFetcher): Promise<string[]> {
  const frames = await Promise.all(
    [0.1, 0.5, 0.9].map(async (share) => {
      for await (const { canvas } of framesAround(segments, lengthOf(segments) * share, 0, 240, fetcher)) {
        return [(canvas as HTMLCanvasElement).toDataURL("image/jpeg", 0.8)];
      }
      return [];
    }),
  );
  return frames.flat();
}
