// Decodes a video once, and writes the fingerprints that versions are matched by.

import { createWriteStream } from "node:fs";
import { appendFile, truncate } from "node:fs/promises";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { HOUR } from "@reelpass/shared/time";
import { type Picture, pixelsOf, type Source } from "../catalog/source.ts";
import { type FfmpegJob, firstFrameAt } from "../conversion/outputs.ts";
import { CLEAR_TAGS, needsMapping } from "../ffmpeg/color-filters.ts";
import type { FfmpegBuild } from "../ffmpeg/find-ffmpeg.ts";
import { decoderFor, displayFilters, keepGraphFor, scaledBy } from "../ffmpeg/picture-filters.ts";
import { NICENESS, startProgram } from "../ffmpeg/run-ffmpeg.ts";
import { soundGraph } from "../ffmpeg/sound-filters.ts";
import {
  BLOCK_FRAMES,
  COLUMNS,
  createFingerprintWriter,
  PICTURE_BYTES,
  ROWS,
} from "./pure/fingerprint-file.ts";
import { createSpectrumMeter, SPECTRUM_SAMPLE_RATE } from "./pure/sound-spectrum.ts";

/** Over 11 hours at 24 frames a second, and 4 at 60. This bounds the memory that matching takes. */
const MAX_FRAMES = 1_000_000;
const MAX_SOUND_BYTES = 2 * SPECTRUM_SAMPLE_RATE * 12 * 3600;
const BLOCK_BYTES = BLOCK_FRAMES * PICTURE_BYTES;
const CONVERTED_SIDE = 256;
const SHORTEST_FRAME = 0.0001;

/** Whether the decoded values are not what a viewer sees, and so must go through the player's conversion. */
const needsConverting = ({ hasAlpha, color }: Picture) => hasAlpha || needsMapping(color);

function pictureFilters(picture: Picture, ffmpeg: FfmpegBuild): string[] {
  const isConverted = needsConverting(picture);
  const small = scaledBy(picture, CONVERTED_SIDE / Math.max(picture.width, picture.height));
  const range = `in_range=${picture.color.isFullRange && !isConverted ? "pc" : "tv"}:out_range=tv`;
  // The matrix is left alone: an untagged file's is only a guess, so the matcher tries both.
  const matrix = "in_color_matrix=bt709:out_color_matrix=bt709";
  return [
    ...(isConverted ? displayFilters(picture, small, ffmpeg) : [CLEAR_TAGS]),
    // Averaging boxes is the cheapest way down that misses no pixel. The second step blends neighbouring
    // cells, which lets the matcher resample the grid where black bars have moved the picture.
    `scale=${4 * COLUMNS}:${4 * ROWS}:flags=area:${range}:${matrix}`,
    "format=yuv420p",
    `scale=${COLUMNS}:${ROWS}:flags=bilinear+accurate_rnd`,
    "format=yuv420p",
  ];
}

/** Sends the pictures to standard output, their times to descriptor 3, and the sound to descriptor 4. */
function argumentsFor({ ffmpeg, input }: FfmpegJob, source: Source): string[] {
  const {
    picture,
    sounds: [sound],
  } = source;
  const graph = `[0:${picture.index}]${pictureFilters(picture, ffmpeg).join(",")},split[pictures][times]`;
  const everyFrame = [...ffmpeg.keepFrames, "-c:v", "rawvideo", "-threads", "1", "-flush_packets", "0"];
  const toMono = ["pan=mono|c0=0.5*c0+0.5*c1", `aresample=${SPECTRUM_SAMPLE_RATE}:filter_size=8`];
  return [
    ...["-nostdin", "-filter_complex_threads", "1", "-itsoffset", (-firstFrameAt(source)).toFixed(6)],
    ...[...decoderFor(picture, ffmpeg), ...keepGraphFor(picture), ...input, "-filter_complex", graph],
    ...(sound ? ["-filter_complex", soundGraph(sound, 0, toMono)] : []),
    ...["-map", "[pictures]", ...everyFrame, "-f", "rawvideo", "pipe:1"],
    ...["-map", "[times]", ...everyFrame, "-f", "framecrc", "pipe:3"],
    ...(sound ? ["-map", "[sound]", "-flush_packets", "0", "-f", "s16le", "pipe:4"] : []),
  ];
}

/** Reads each frame's time from the `framecrc` format, which has a line for each. */
async function readStarts(listing: Readable): Promise<number[]> {
  const starts: number[] = [];
  let tick = 0;
  for await (const line of createInterface({ input: listing })) {
    const [, over, under] = /^#tb 0: (\d+)\/(\d+)/.exec(line) ?? [];
    if (over) {
      tick = Number(over) / Number(under);
    } else if (line.startsWith("0,") && starts.length <= MAX_FRAMES) {
      starts.push(tick * Number(line.split(",")[2]));
    }
  }
  return starts;
}

async function readSound(samples: Readable): Promise<Uint8Array> {
  const meter = createSpectrumMeter();
  let bytes = 0;
  for await (const chunk of samples) {
    bytes += chunk.length;
    if (bytes <= MAX_SOUND_BYTES) {
      meter.add(chunk);
    }
  }
  return meter.finish();
}

/** Counts from the first frame, and adds the end. The last frame stays on show for as long as the video lasts. */
function toTimes(starts: number[], { duration, picture }: Source): Float64Array {
  const times = new Float64Array(starts.length + 1);
  const [first = 0] = starts;
  let last = 0;
  for (const [frame, start] of starts.entries()) {
    last = frame === 0 ? 0 : Math.max(start - first, last + SHORTEST_FRAME);
    times[frame] = last;
  }
  const usualLength = 1 / (picture.frameRate ?? (last > 0 ? (starts.length - 1) / last : 25));
  times[starts.length] = duration > last + usualLength / 2 ? duration : last + usualLength;
  return times;
}

/** Writes the fingerprints to `job.to`. The file is left empty if the video has no frames, or too many. */
export async function takeFingerprints(job: FfmpegJob, source: Source): Promise<void> {
  const { picture } = source;
  const { stdout, extraOutputs, ended, stop } = startProgram(job.ffmpeg.path, argumentsFor(job, source), {
    signal: job.signal,
    niceness: NICENESS.background,
    timeout: 12 * HOUR,
    pixels: pixelsOf(picture),
    extraOutputs: 2,
  });
  const [listing, samples] = extraOutputs as [Readable, Readable];
  const writer = createFingerprintWriter();
  let frames = 0;

  async function* toBlocks(pictures: AsyncIterable<Buffer>) {
    let waiting = Buffer.alloc(0);
    for await (const chunk of pictures) {
      waiting = Buffer.concat([waiting, chunk]);
      for (; waiting.length >= BLOCK_BYTES; waiting = waiting.subarray(BLOCK_BYTES)) {
        frames += BLOCK_FRAMES;
        if (frames <= MAX_FRAMES) {
          yield writer.block(waiting.subarray(0, BLOCK_BYTES));
        }
      }
    }
    const rest = Math.floor(waiting.length / PICTURE_BYTES);
    frames += rest;
    if (rest > 0) {
      yield writer.block(waiting.subarray(0, rest * PICTURE_BYTES));
    }
  }

  const [starts, sound] = await Promise.all([
    readStarts(listing),
    readSound(samples),
    pipeline(stdout, toBlocks, createWriteStream(job.to)),
    ended,
  ]).catch((error) => {
    stop();
    job.signal.throwIfAborted();
    throw error;
  });
  if (frames === 0 || frames > MAX_FRAMES) {
    return truncate(job.to);
  }
  if (starts.length !== frames) {
    throw new Error(`ffmpeg gave ${frames} pictures and ${starts.length} times`);
  }
  const { width, height, color } = picture;
  const isBt601 = !needsConverting(picture) && ["bt470bg", "smpte170m", "bt601"].includes(color.matrix);
  await appendFile(job.to, writer.finish({ width, height, isBt601, times: toTimes(starts, source), sound }));
}
