// The files that ffmpeg makes from an original.

import { LIMITS } from "@reelpass/shared/limits";
import { HOUR, MINUTE } from "@reelpass/shared/time";
import { distPath } from "../../platform/config/dist-path.ts";
import type { Reduction } from "../catalog/smaller-copy.ts";
import { clockMayJump, pixelsOf, type Source, thumbnailGridOf } from "../catalog/source.ts";
import type { FfmpegBuild } from "../ffmpeg/find-ffmpeg.ts";
import { inputFromFile } from "../ffmpeg/original-reader.ts";
import {
  decoderFor,
  deinterlaceFilters,
  displayFilters,
  HOLD_LAST_FRAME,
  keepGraphFor,
  scaledBy,
  TO_JPEG,
} from "../ffmpeg/picture-filters.ts";
import { NICENESS, NO_METADATA, runProgram } from "../ffmpeg/run-ffmpeg.ts";
import {
  dropRepeatedSound,
  ENCODE_SOUND,
  encodeSoundAt,
  SAMPLE_RATE,
  soundGraph,
} from "../ffmpeg/sound-filters.ts";
import { encodePicture, encodeSmallerPicture } from "./encode-picture.ts";

export interface FfmpegJob {
  ffmpeg: FfmpegBuild;
  /** ffmpeg's arguments for the original. */
  input: string[];
  to: string;
  signal: AbortSignal;
}

/**
 * The ways to make a copy, in the order that they are tried. `copy` keeps the picture's packets. `plain` gives up
 * some quality to use no filter that holds frames back or pads the sound.
 */
export type Method = "copy" | "encode" | "plain";

/** Hides combing by blending each line with its neighbours. */
const BLEND_FIELDS = "gblur=sigma=0.01:sigmaV=1";
const POSTER_WIDTH = 1280;
const THUMBNAIL_SIDE = 160;
/** In a longer video, decoding only the keyframes is near enough, and many times quicker. */
const EXACT_THUMBNAILS_UP_TO = 200;

function run(
  { ffmpeg, to, signal }: FfmpegJob,
  source: Source | undefined,
  args: string[],
  timeout: number,
  niceness = NICENESS.background,
) {
  const pixels = source ? pixelsOf(source.picture) : LIMITS.picturePixels;
  return runProgram(ffmpeg.path, ["-nostdin", "-y", ...args, `file:${to}`], {
    signal,
    timeout,
    niceness,
    pixels,
  });
}

/** The first frame's time on the clock that ffmpeg runs by default, which starts with the earliest track. */
export function firstFrameAt(source: Source): number {
  const { picture, sounds, start } = source;
  // In the formats whose clock may jump, ffmpeg counts only the tracks that it reads.
  const earliest = clockMayJump(source)
    ? Math.min(picture.start, ...(sounds[0]?.tracks.map((track) => track.start) ?? []))
    : start;
  return picture.start - earliest;
}

function soundArguments(
  ffmpeg: FfmpegBuild,
  { sounds: [sound] }: Source,
  method: Method,
  reduction?: Reduction,
): string[] {
  if (!sound) {
    return [];
  }
  const [track, another] = sound.tracks;
  const encode = reduction ? encodeSoundAt(reduction.soundBitrate) : ENCODE_SOUND;
  return method === "plain" && track && !another
    ? ["-map", `0:${track.index}`, "-ac", "2", "-ar", String(SAMPLE_RATE), ...encode]
    : ["-filter_complex", soundGraph(sound, 0), "-map", "[sound]", ...encode, ...dropRepeatedSound(ffmpeg)];
}

function argumentsForSource(
  { ffmpeg, input }: FfmpegJob,
  source: Source,
  method: Method,
  reduction?: Reduction,
): string[] {
  const { picture } = source;
  const encode = reduction
    ? encodeSmallerPicture(ffmpeg, picture, reduction)
    : encodePicture(ffmpeg, picture);
  // No `setpts`: it starts again where the frame size changes, and from 7.1 it costs the last frame.
  const filters = [
    ...(method === "plain" && picture.isInterlaced ? [BLEND_FIELDS] : deinterlaceFilters(picture)),
    ...displayFilters(picture, scaledBy(picture, reduction?.scale ?? 1), ffmpeg),
  ];
  return [
    ...["-itsoffset", (-firstFrameAt(source)).toFixed(6), ...decoderFor(picture, ffmpeg)],
    ...(method === "encode" ? keepGraphFor(picture) : []),
    ...[...input, "-map", `0:${picture.index}`],
    ...(method === "copy" ? ["-c:v", "copy"] : ["-vf", filters.join(","), ...ffmpeg.keepFrames, ...encode]),
    ...soundArguments(ffmpeg, source, method, reduction),
  ];
}

/** Conversion arguments for a file that could not be probed. */
function defaultArguments({ ffmpeg, input }: FfmpegJob, method: Method): string[] {
  const encode = [
    "-vf",
    "scale=trunc(iw/2)*2:trunc(ih/2)*2,format=yuv420p",
    ...ffmpeg.keepFrames,
    ...encodePicture(ffmpeg),
  ];
  return [
    ...input,
    "-map",
    "0:V:0",
    "-map",
    "0:a:0?",
    ...(method === "copy" ? ["-c:v", "copy"] : encode),
    ...ENCODE_SOUND,
    "-ac",
    "2",
  ];
}

/** Writes an MP4 copy. A `reduction` needs the source, and a method that encodes. */
export async function convert(
  job: FfmpegJob,
  source: Source | undefined,
  method: Method,
  reduction?: Reduction,
): Promise<void> {
  const tracks = source ? argumentsForSource(job, source, method, reduction) : defaultArguments(job, method);
  await run(job, source, [...tracks, ...NO_METADATA, "-movflags", "+faststart", "-f", "mp4"], 12 * HOUR);
}

function asJpeg(
  { ffmpeg, input }: FfmpegJob,
  { picture }: Source,
  before: string[],
  factor: number,
  after: string[] = [],
) {
  const filters = [
    ...before,
    ...displayFilters(picture, scaledBy(picture, factor), ffmpeg),
    ...TO_JPEG,
    ...after,
  ];
  return [
    ...decoderFor(picture, ffmpeg),
    ...keepGraphFor(picture),
    ...input,
    "-map",
    `0:${picture.index}`,
    "-vf",
    filters.join(","),
  ];
}

const ONE_JPEG = ["-frames:v", "1", "-q:v", "5", "-f", "mjpeg"];

export async function takePoster(
  job: FfmpegJob,
  source: Source | undefined,
  atSeconds: number,
): Promise<void> {
  const pick = [
    "setpts=PTS-STARTPTS",
    ...HOLD_LAST_FRAME,
    "fps=10:round=up",
    `trim=start=${atSeconds.toFixed(3)}`,
  ];
  const picture = source
    ? asJpeg(
        job,
        source,
        [...deinterlaceFilters(source.picture), ...pick],
        Math.min(1, POSTER_WIDTH / source.picture.width),
      )
    : [...job.input, "-vf", [...pick, `scale=min(${POSTER_WIDTH}\\,iw*sar):ow/dar`].join(",")];
  await run(job, source, [...picture, ...ONE_JPEG], 10 * MINUTE);
}

export async function takeThumbnails(job: FfmpegJob, source: Source): Promise<void> {
  const { count, columns, seconds } = thumbnailGridOf(source);
  const { picture, duration } = source;
  const pick = ["setpts=PTS-STARTPTS", ...HOLD_LAST_FRAME, `fps=1/${seconds}:round=up`];
  const tile = `tile=${columns}x${Math.ceil(count / columns)}`;
  const sheet = asJpeg(job, source, pick, THUMBNAIL_SIDE / Math.max(picture.width, picture.height), [tile]);
  await run(
    job,
    source,
    [...(duration > EXACT_THUMBNAILS_UP_TO ? ["-skip_frame", "nokey"] : []), ...sheet, ...ONE_JPEG],
    12 * HOUR,
  );
}

/** Writes one of the file's text tracks as WebVTT or ASS, timed from the first frame. */
export async function extractText(job: FfmpegJob, source: Source, index: number): Promise<void> {
  const timing = ["-copyts", "-itsoffset", (-source.picture.start).toFixed(6)];
  // ffmpeg's WebVTT would keep an ASS track's drawing commands as text.
  const format = source.texts.find((text) => text.index === index)?.isAss ? "ass" : "webvtt";
  await run(
    job,
    source,
    [...timing, ...job.input, "-map", `0:${index}`, "-f", format],
    HOUR,
    NICENESS.awaited,
  );
}

/** Throws unless ffmpeg can convert a clip that is known to be good, to the same place. */
export async function convertSample(job: FfmpegJob): Promise<void> {
  const input = inputFromFile(distPath("sample.mp4"), "mp4");
  const picture = job.ffmpeg.encoder ? encodePicture(job.ffmpeg) : ["-c:v", "mjpeg"];
  await run(job, undefined, [...input, "-t", "0.2", ...picture, ...ENCODE_SOUND, "-f", "mp4"], MINUTE);
}
