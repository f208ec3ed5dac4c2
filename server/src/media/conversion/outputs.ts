// The files that ffmpeg makes from an original.

import { CONTAINERS } from "@reelpass/shared/containers";
import { HOUR, MINUTE } from "@reelpass/shared/time";
import { distPath } from "../../platform/config/dist-path.ts";
import { type Source, thumbnailGridOf } from "../catalog/source.ts";
import type { FfmpegBuild } from "../ffmpeg/find-ffmpeg.ts";
import { inputFromFile } from "../ffmpeg/original-reader.ts";
import {
  COLOR_TAGS,
  decoderFor,
  deinterlaceFilters,
  displayFilters,
  HOLD_LAST_FRAME,
  scaledBy,
  TO_JPEG,
} from "../ffmpeg/picture-filters.ts";
import { NICENESS, NO_METADATA, runProgram } from "../ffmpeg/run-ffmpeg.ts";
import { ENCODE_SOUND, soundGraph } from "../ffmpeg/sound-filters.ts";

export interface FfmpegJob {
  ffmpeg: FfmpegBuild;
  /** ffmpeg's arguments for the original. */
  input: string[];
  to: string;
  signal: AbortSignal;
}

const ENCODE_PICTURE = ["-c:v", "libx264", "-preset", "veryfast", "-crf", "20"];
const POSTER_WIDTH = 1280;
const THUMBNAIL_SIDE = 160;
/** In a longer video, decoding only the keyframes is near enough, and many times quicker. */
const EXACT_THUMBNAILS_UP_TO = 200;

function run(
  { ffmpeg, to, signal }: FfmpegJob,
  args: string[],
  timeout: number,
  niceness = NICENESS.background,
) {
  return runProgram(ffmpeg.path, ["-nostdin", "-y", ...args, `file:${to}`], { signal, timeout, niceness });
}

/** The first frame's time on the clock that ffmpeg runs by default, which starts with the earliest track. */
function firstFrameAt({ container, picture, sounds, start }: Source): number {
  // In the formats whose clock may jump, ffmpeg counts only the tracks that it reads.
  const mayJump = ["mpegts", "mpeg", "ogg"].includes(CONTAINERS[container].demuxer);
  const earliest = mayJump
    ? Math.min(picture.start, ...(sounds[0]?.tracks.map((track) => track.start) ?? []))
    : start;
  return picture.start - earliest;
}

function argumentsForSource({ ffmpeg, input }: FfmpegJob, source: Source, keepsPicture: boolean): string[] {
  const { picture, sounds } = source;
  const [sound] = sounds;
  const filters = [
    "setpts=PTS-STARTPTS",
    ...deinterlaceFilters(picture),
    ...displayFilters(picture, scaledBy(picture, 1), ffmpeg),
  ];
  return [
    ...["-itsoffset", (-firstFrameAt(source)).toFixed(6), ...decoderFor(picture, ffmpeg), ...input],
    ...["-map", `0:${picture.index}`],
    ...(keepsPicture
      ? ["-c:v", "copy"]
      : ["-vf", filters.join(","), ...ffmpeg.keepFrames, ...ENCODE_PICTURE, ...COLOR_TAGS]),
    ...(sound ? ["-filter_complex", soundGraph(sound, 0), "-map", "[sound]", ...ENCODE_SOUND] : []),
  ];
}

/** Conversion arguments for a file that could not be probed. */
function defaultArguments({ ffmpeg, input }: FfmpegJob, keepsPicture: boolean): string[] {
  const encode = [
    "-vf",
    "scale=trunc(iw/2)*2:trunc(ih/2)*2,format=yuv420p",
    ...ffmpeg.keepFrames,
    ...ENCODE_PICTURE,
  ];
  return [
    ...input,
    "-map",
    "0:V:0",
    "-map",
    "0:a:0?",
    ...(keepsPicture ? ["-c:v", "copy"] : encode),
    ...ENCODE_SOUND,
    "-ac",
    "2",
  ];
}

export async function convert(
  job: FfmpegJob,
  source: Source | undefined,
  keepsPicture: boolean,
): Promise<void> {
  const tracks = source ? argumentsForSource(job, source, keepsPicture) : defaultArguments(job, keepsPicture);

  await run(job, [...tracks, ...NO_METADATA, "-movflags", "+faststart", "-f", "mp4"], 12 * HOUR);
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
  return [...decoderFor(picture, ffmpeg), ...input, "-map", `0:${picture.index}`, "-vf", filters.join(",")];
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
  await run(job, [...picture, ...ONE_JPEG], 10 * MINUTE);
}

export async function takeThumbnails(job: FfmpegJob, source: Source): Promise<void> {
  const { count, columns, seconds } = thumbnailGridOf(source);
  const { picture, duration } = source;
  const pick = ["setpts=PTS-STARTPTS", ...HOLD_LAST_FRAME, `fps=1/${seconds}:round=up`];
  const tile = `tile=${columns}x${Math.ceil(count / columns)}`;
  const sheet = asJpeg(job, source, pick, THUMBNAIL_SIDE / Math.max(picture.width, picture.height), [tile]);
  await run(
    job,
    [...(duration > EXACT_THUMBNAILS_UP_TO ? ["-skip_frame", "nokey"] : []), ...sheet, ...ONE_JPEG],
    12 * HOUR,
  );
}

/** Writes one of the file's text tracks as WebVTT or ASS, timed from the first frame. */
export async function extractText(job: FfmpegJob, { picture, texts }: Source, index: number): Promise<void> {
  const timing = ["-copyts", "-itsoffset", (-picture.start).toFixed(6)];
  // ffmpeg's WebVTT would keep an ASS track's drawing commands as text.
  const format = texts.find((text) => text.index === index)?.isAss ? "ass" : "webvtt";
  await run(job, [...timing, ...job.input, "-map", `0:${index}`, "-f", format], HOUR, NICENESS.awaited);
}

/** Throws unless ffmpeg can convert a clip that is known to be good, to the same place. */
export async function convertSample(job: FfmpegJob): Promise<void> {
  const input = inputFromFile(distPath("sample.mp4"), "mp4");
  await run(job, [...input, "-t", "0.2", ...ENCODE_PICTURE, ...ENCODE_SOUND, "-f", "mp4"], MINUTE);
}
