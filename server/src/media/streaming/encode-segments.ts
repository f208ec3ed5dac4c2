// One encoder's run: a rendition's header, and then its segments in order from some point on.
import { CONTAINERS } from "@reelpass/shared/containers";
import { pixelsOf, type Source } from "../catalog/source.ts";
import type { FfmpegBuild } from "../ffmpeg/find-ffmpeg.ts";
import type { OpenOriginal } from "../ffmpeg/original-reader.ts";
import { NICENESS, startProgram } from "../ffmpeg/run-ffmpeg.ts";
import { encoderArguments } from "./encoder-arguments.ts";
import { lengthenFragment, placeFragment, splitFragments, timingOf } from "./fragments.ts";
import type { Rendition } from "./renditions.ts";

export const INIT = -1;

/** Seconds to seek back on each attempt. Only an indexed container reliably lands on a keyframe before the target. */
const MARGINS = { indexed: [0, 2, 20, Infinity], other: [2, 12, 60, Infinity], none: [Infinity] };

export interface Piece {
  /** A segment's number, or `INIT`. */
  index: number;
  bytes: Buffer;
}

export interface Encoding {
  ffmpeg: FfmpegBuild;
  source: Source;
  rendition: Rendition;
  original: OpenOriginal;
  signal: AbortSignal;
}

export function marginsFor({ source, original }: Pick<Encoding, "source" | "original">): number[] {
  const { demuxer } = CONTAINERS[source.container];
  // Each frame of a GIF is drawn over the one before.
  if (!original.canSeek || demuxer === "gif") {
    return MARGINS.none;
  }
  return ["mov", "matroska", "avi", "mxf"].includes(demuxer) ? MARGINS.indexed : MARGINS.other;
}

/** Runs ffmpeg once and yields its segments. Returns false, before any segment, if the seek landed too late. */
async function* encodeOnce(
  encoding: Encoding,
  wanted: number,
  margin: number,
): AsyncGenerator<Piece, boolean> {
  const { ffmpeg, source, rendition, original } = encoding;
  const { segmentTicks, segmentCount, type } = rendition;
  // Each packet of sound overlaps the one before, so one segment before the wanted one is made and thrown away.
  const first = type === "sound" ? wanted - 1 : wanted;
  const args = encoderArguments({ ffmpeg, source, input: original.input, first, margin }, rendition);
  const signal = AbortSignal.any([encoding.signal, original.failed]);
  const { stdout, ended, stop } = startProgram(ffmpeg.path, args, {
    signal,
    niceness: NICENESS.awaited,
    pixels: pixelsOf(source.picture),
  });
  const fragments = splitFragments(stdout);
  try {
    const header = await fragments.next();
    if (!header.done) {
      yield { index: INIT, bytes: header.value };
    }
    for (let index = first; index < segmentCount; index++) {
      const { value: fragment } = await fragments.next();
      const timing = fragment && timingOf(fragment);
      if (index === first && type === "picture" && timing && timing.start !== 0) {
        return false;
      }
      // When it is told to stop, ffmpeg writes out what it has, which must not pass for a whole segment.
      if (timing?.length !== segmentTicks) {
        await fragments.next();
        await ended;
      }
      if (!fragment && index === first) {
        return false;
      }
      if (!fragment || (timing?.length !== segmentTicks && index < segmentCount - 1)) {
        throw new Error(`ffmpeg ended at segment ${index} of ${segmentCount}`);
      }
      signal.throwIfAborted();
      if (index >= wanted) {
        // A player stalls where one track ends before the other, so the last frame lasts to the stream's end.
        const toEnd = Math.round(source.duration * rendition.timescale) - index * segmentTicks;
        const whole =
          type === "picture" && index === segmentCount - 1 ? lengthenFragment(fragment, toEnd) : fragment;
        yield { index, bytes: placeFragment(whole, index + 1, index * segmentTicks) };
      }
    }
    return true;
  } catch (error) {
    throw signal.aborted ? signal.reason : error;
  } finally {
    stop();
    // Its exit has been dealt with above, or is this very stop. Waiting keeps the count of encoders true.
    await ended.catch(() => undefined);
  }
}

export async function* encodeSegments(encoding: Encoding, first: number): AsyncGenerator<Piece, void> {
  for (const margin of marginsFor(encoding)) {
    if (yield* encodeOnce(encoding, first, margin)) {
      return;
    }
  }
  throw new Error(`ffmpeg found no frame for segment ${first}`);
}
