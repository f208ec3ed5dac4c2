// The parts of ffprobe's output that the server reads.

import * as z from "zod";

const number = z.coerce.number().optional().catch(undefined);
const text = z.string().optional().catch(undefined);
const tags = z
  .record(z.string(), z.string())
  .catch({})
  .transform((all) =>
    Object.fromEntries(Object.entries(all).map(([name, value]) => [name.toLowerCase(), value])),
  );

const sideData = z.object({
  rotation: number,
  crop_top: number,
  crop_bottom: number,
  crop_left: number,
  crop_right: number,
});

const picture = z.object({
  pix_fmt: text,
  color_space: text,
  color_primaries: text,
  color_transfer: text,
  color_range: text,
  side_data_list: z.array(sideData).catch([]),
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
  tags,
});

export const contents = z.object({
  format: z.object({ start_time: number, duration: number, tags }),
  streams: z.array(track),
  packets: z.array(z.object({ stream_index: z.number(), pts_time: number, dts_time: number })).catch([]),
});

export const frames = z.object({
  frames: z
    .array(
      picture.extend({ stream_index: number, best_effort_timestamp_time: number, interlaced_frame: number }),
    )
    .catch([]),
});

export type ProbedTrack = z.output<typeof track>;
export type ProbedFrame = z.output<typeof frames>["frames"][number];
export type ProbedContents = z.output<typeof contents>;

/** Parses a ratio such as `30000/1001` or `64:45`. Returns undefined for `0/0`. */
export function ratioOf(ratio: string | undefined): number | undefined {
  const [over = 0, under = 0] = ratio?.split(/[:/]/).map(Number) ?? [];
  return over > 0 && under > 0 ? over / under : undefined;
}
