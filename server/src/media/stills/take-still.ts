// Reads one frame of an original as a small JPEG.

import { MINUTE } from "@reelpass/shared/time";
import { pixelsOf, type Source } from "../catalog/source.ts";
import type { FfmpegBuild } from "../ffmpeg/find-ffmpeg.ts";
import type { OpenOriginal } from "../ffmpeg/original-reader.ts";
import {
  decoderFor,
  deinterlaceFilters,
  displayFilters,
  HOLD_LAST_FRAME,
  keepGraphFor,
  scaledBy,
  TO_JPEG,
} from "../ffmpeg/picture-filters.ts";
import { NICENESS, runProgram } from "../ffmpeg/run-ffmpeg.ts";
import { marginsFor } from "../streaming/encode-segments.ts";

export const LONGEST_SIDE = 640;
/** A frame that starts this many seconds after the wanted time is the one meant. Matroska rounds to milliseconds. */
const SNAP = 0.0015;

interface StillJob {
  ffmpeg: FfmpegBuild;
  source: Source;
  original: OpenOriginal;
}

function stillArguments({ ffmpeg, source: { picture }, original }: StillJob, at: number, margin: number) {
  const seeks = at - margin > picture.start + SNAP;
  const factor = Math.min(1, LONGEST_SIDE / Math.max(picture.width, picture.height));
  const filters = [
    // A seek can land before a keyframe, where decoders give grey or broken frames.
    ...(seeks ? ["select='key+selected_n'"] : []),
    ...deinterlaceFilters(picture),
    "settb=AVTB",
    `setpts=PTS-(${Math.round(at * 1e6)})`,
    ...HOLD_LAST_FRAME,
    // Keeps the frame that is on show at time zero. There is none if the seek landed after it.
    "fps=1:round=up",
    "trim=start_pts=0:end_pts=1",
    ...displayFilters(picture, scaledBy(picture, factor), ffmpeg),
    ...TO_JPEG,
  ];
  return [
    ...["-nostdin", "-copyts"],
    ...(seeks ? ["-noaccurate_seek", "-seek_timestamp", "1", "-ss", (at - margin).toFixed(6)] : []),
    ...[...decoderFor(picture, ffmpeg), ...keepGraphFor(picture), ...original.input],
    ...["-map", `0:${picture.index}`, "-vf", filters.join(",")],
    ...["-frames:v", "1", "-q:v", "4", "-f", "mjpeg", "pipe:1"],
  ];
}

/** Returns the frame that a player shows at this time, or undefined if the file has none there. */
export async function takeStill(job: StillJob, seconds: number): Promise<Buffer | undefined> {
  const { ffmpeg, source, original } = job;
  const at = source.picture.start + Math.min(seconds, source.duration) + SNAP;
  for (const margin of marginsFor(job)) {
    const { output } = await runProgram(ffmpeg.path, stillArguments(job, at, margin), {
      signal: original.failed,
      niceness: NICENESS.background,
      timeout: 2 * MINUTE,
      pixels: pixelsOf(source.picture),
    });
    if (output.length > 0) {
      return output;
    }
  }
  return undefined;
}
