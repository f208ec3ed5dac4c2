// Asks ffprobe what a file holds. It reads only the start and the index, however long the video is.

import { MINUTE } from "@reelpass/shared/time";
import { isTooLarge, type Size } from "../catalog/picture-limit.ts";
import { rankPictureTracks } from "./picture-track.ts";
import { contents, frames, type ProbedContents, type ProbedFrame, type ProbedTrack } from "./probe-schema.ts";
import { FfmpegError, NICENESS, runProgram } from "./run-ffmpeg.ts";

export interface Probe extends ProbedContents {
  /** The video tracks, with the picture first. */
  pictures: ProbedTrack[];
  firstFrame: ProbedFrame | undefined;
  /** The size of a frame that a decoder refused. ffprobe reports such a track as 0 by 0. */
  refusedSize: Size | undefined;
}

/** Finds the size in a decoder's complaint that a frame is too large. */
export function refusedSizeIn(messages: string): Size | undefined {
  const sizes = [...messages.matchAll(/(?:Picture|Frame) size (\d+)x(\d+) (?:exceeds|is invalid)/g)];
  return sizes
    .map(([, width, height]) => ({ width: Number(width), height: Number(height) }))
    .find(isTooLarge);
}

/** Enough packets for a first frame, and enough where an edit list or a cut hides most of a group of frames. */
const PACKETS_TO_DECODE = [4, 600];
const SECONDS_SAMPLED = 2.5;

export async function probe(ffprobe: string, input: string[], signal: AbortSignal): Promise<Probe> {
  let refusedSize: Size | undefined;

  async function ask(args: string[]): Promise<unknown> {
    const options = { signal, niceness: NICENESS.awaited, timeout: 2 * MINUTE };
    const { output, lastLines } = await runProgram(
      ffprobe,
      ["-of", "json=compact=1", ...args, ...input],
      options,
    );
    refusedSize ??= refusedSizeIn(lastLines);
    // ffprobe reports what it has read before a failure, and exits with 0.
    if (/ends prematurely|HTTP error|Input\/output error/.test(lastLines)) {
      throw new FfmpegError(0, null, lastLines.trim().split("\n"));
    }
    return JSON.parse(String(output));
  }

  async function decodeFirstFrame(track: string): Promise<ProbedFrame | undefined> {
    for (const count of PACKETS_TO_DECODE) {
      const [first] = frames.parse(
        await ask(["-select_streams", track, "-read_intervals", `%+#${count}`, "-show_frames"]),
      ).frames;
      if (first) {
        return first;
      }
    }
    return undefined;
  }

  const entries = "format:stream:packet=stream_index,pts_time,dts_time";
  const sample = ["-read_intervals", `%+${SECONDS_SAMPLED}`];
  // The first video track is nearly always the picture, so it is decoded while the tracks are read.
  const [found, guess] = await Promise.all([
    ask([...sample, "-show_format", "-show_streams", "-show_entries", entries]).then(contents.parse),
    decodeFirstFrame("V:0"),
  ]);
  const pictures = rankPictureTracks(found);
  const index = pictures[0]?.index;
  const firstFrame =
    index === undefined || guess?.stream_index === index ? guess : await decodeFirstFrame(String(index));
  return { ...found, pictures, firstFrame, refusedSize };
}
