// Measures how much picture and sound a file holds, from all of its packets and not from what its header states.

import { createInterface } from "node:readline";
import { HOUR } from "@reelpass/shared/time";
import type { Footage } from "../catalog/footage.ts";
import { NICENESS, runProgram, startProgram } from "./run-ffmpeg.ts";

/** ffmpeg takes a longer step forward as a new clock, and closes the gap. */
const LONGEST_STEP = 10;
/** How far the tracks of joined parts may be moved, at each join, to keep them in step. */
const SLACK_PER_JUMP = 0.5;
/** Containers round timestamps. */
const ROUNDING = 0.002;

export interface Tracks {
  /** Each track by ffmpeg's number for it, or by its type in a file that has only one. */
  picture: number | "video";
  sounds: (number | "audio")[];
  /** The time of the first frame that is shown. */
  start: number;
  /** Whether the container's clock may start again part-way, as where two files were joined. */
  mayJump: boolean;
}

interface Packet {
  pts: number | undefined;
  dts: number | undefined;
  duration: number;
}

/** Follows one track's packets, on a clock without jumps. */
class Timeline {
  count = 0;
  first = Infinity;
  last = -Infinity;
  jumps = 0;
  gaps = 0;
  #previous: { time: number; duration: number } | undefined;
  #offset = 0;

  constructor(
    private readonly mayJump: boolean,
    private readonly start: number,
  ) {}

  add({ pts, dts, duration }: Packet): void {
    const expected = this.#previous && this.#previous.time + this.#previous.duration;
    const time = (this.mayJump ? (dts ?? pts) : (pts ?? dts)) ?? expected ?? 0;
    const step = time - (expected ?? time);
    if (this.mayJump && (step > LONGEST_STEP || time < (this.#previous?.time ?? time) - 0.1)) {
      this.jumps++;
      this.gaps += Math.max(0, step);
      this.#offset -= step;
    }
    this.#previous = { time, duration };
    if (this.jumps > 0 || (pts ?? Infinity) >= this.start - ROUNDING) {
      this.count++;
      this.first = Math.min(this.first, time + this.#offset);
      this.last = Math.max(this.last, time + this.#offset);
    }
  }
}

function numberIn(line: string, name: string): number | undefined {
  const value = Number.parseFloat(line.split(`|${name}=`, 2)[1] ?? "");
  return Number.isNaN(value) ? undefined : value;
}

export async function readFootage(
  ffprobe: string,
  input: string[],
  { picture, sounds, start, mayJump }: Tracks,
  signal: AbortSignal,
): Promise<Footage> {
  const entries = "packet=codec_type,stream_index,pts_time,dts_time,duration_time,size,flags";
  const options = { signal, niceness: NICENESS.awaited, timeout: 12 * HOUR };
  const { stdout, ended } = startProgram(
    ffprobe,
    ["-of", "compact", "-show_entries", entries, ...input],
    options,
  );
  const frames = new Timeline(mayJump, start);
  const soundLines = sounds.map(() => new Timeline(mayJump, -Infinity));
  createInterface({ input: stdout }).on("line", (line) => {
    const index = numberIn(line, "stream_index");
    const isOf = (track: number | string) => track === index || line.includes(`|codec_type=${track}|`);
    // An empty packet repeats a frame, and one flagged D is hidden by an edit list.
    if (numberIn(line, "size") && !/\|flags=.D/.test(line)) {
      (isOf(picture) ? frames : soundLines[sounds.findIndex(isOf)])?.add({
        pts: numberIn(line, "pts_time"),
        dts: numberIn(line, "dts_time"),
        duration: numberIn(line, "duration_time") ?? 0,
      });
    }
  });
  await ended;
  return {
    frames: frames.count,
    seconds: Math.max(0, frames.last - frames.first),
    soundSeconds: Math.max(0, ...soundLines.map(({ last }) => last - start)),
    slack: Math.max(...[frames, ...soundLines].map(({ jumps, gaps }) => gaps + jumps * SLACK_PER_JUMP)),
  };
}

/** Counts a track's frames by decoding them, which is slow. `hasErrors` says whether the decoder complained. */
export async function decodeFrameCount(
  ffprobe: string,
  input: string[],
  { index, pixels }: { index: number; pixels: number },
  signal: AbortSignal,
): Promise<{ frames: number; hasErrors: boolean }> {
  const count = ["-count_frames", "-select_streams", String(index), "-show_entries", "stream=nb_read_frames"];
  const { output, lastLines } = await runProgram(
    ffprobe,
    ["-loglevel", "error", "-threads", "0", "-of", "compact", ...count, ...input],
    { signal, niceness: NICENESS.background, timeout: 12 * HOUR, pixels },
  );
  return { frames: numberIn(String(output), "nb_read_frames") ?? 0, hasErrors: lastLines !== "" };
}
