// Asks ffprobe what a file holds. It reads only the start and the index, however long the video is.

import { MINUTE } from "@reelpass/shared/time";
import * as z from "zod";
import { FfmpegError, NICENESS, runProgram } from "./run-ffmpeg.ts";

const number = z.coerce.number().optional().catch(undefined);
const text = z.string().optional().catch(undefined);
const tags = z
  .record(z.string(), z.string())
  .catch({})
  .transform((all) =>
    Object.fromEntries(Object.entries(all).map(([name, value]) => [name.toLowerCase(), value])),
  );

const picture = z.object({
  pix_fmt: text,
  color_space: text,
  color_primaries: text,
  color_transfer: text,
  color_range: text,
});

const track = picture.extend({
  index: z.number(),
  codec_type: text,
  codec_name: text,
  codec_tag_string: text,
  width: number,
  height: number,
  sample_aspect_ratio: text,
  field_order: text,
  avg_frame_rate: text,
  r_frame_rate: text,
  start_time: number,
  duration: number,
  nb_frames: number,
  channels: number,
  channel_layout: text,
  disposition: z.record(z.string(), z.number()).catch({}),
  side_data_list: z.array(z.object({ rotation: number })).catch([]),
  tags,
});

const contents = z.object({
  format: z.object({ start_time: number, duration: number, tags }),
  streams: z.array(track),
  packets: z.array(z.object({ stream_index: z.number(), pts_time: number, dts_time: number })).catch([]),
});

const frames = z.object({
  frames: z.array(picture.extend({ best_effort_timestamp_time: number, interlaced_frame: number })).catch([]),
});

export type ProbedTrack = z.output<typeof track>;
export type ProbedFrame = z.output<typeof frames>["frames"][number];
export type Probe = z.output<typeof contents> & { firstFrame: ProbedFrame | undefined };

/** Enough packets for a first frame, and enough where an edit list or a cut hides most of a group of frames. */
const PACKETS_TO_DECODE = [4, 600];
const SECONDS_SAMPLED = 2.5;

export async function probe(ffprobe: string, input: string[], signal: AbortSignal): Promise<Probe> {
  async function ask(args: string[]): Promise<unknown> {
    const options = { signal, niceness: NICENESS.awaited, timeout: 2 * MINUTE };
    const { output, lastLines } = await runProgram(
      ffprobe,
      ["-of", "json=compact=1", ...args, ...input],
      options,
    );
    // ffprobe reports what it has read before a failure, and exits with 0.
    if (/ends prematurely|HTTP error|Input\/output error/.test(lastLines)) {
      throw new FfmpegError(0, null, lastLines.trim().split("\n"));
    }
    return JSON.parse(String(output));
  }

  async function decodeFirstFrame(): Promise<ProbedFrame | undefined> {
    for (const count of PACKETS_TO_DECODE) {
      const [first] = frames.parse(
        await ask(["-select_streams", "V:0", "-read_intervals", `%+#${count}`, "-show_frames"]),
      ).frames;
      if (first) {
        return first;
      }
    }
    return undefined;
  }

  const entries = "format:stream:packet=stream_index,pts_time,dts_time";
  const [found, firstFrame] = await Promise.all([
    ask([
      "-read_intervals",
      `%+${SECONDS_SAMPLED}`,
      "-show_format",
      "-show_streams",
      "-show_entries",
      entries,
    ]),
    decodeFirstFrame(),
  ]);
  return { ...contents.parse(found), firstFrame };
}

/** Parses a ratio such as `30000/1001` or `64:45`. Returns undefined for `0/0`. */
export function ratioOf(ratio: string | undefined): number | undefined {
  const [over = 0, under = 0] = ratio?.split(/[:/]/).map(Number) ?? [];
  return over > 0 && under > 0 ? over / under : undefined;
}
