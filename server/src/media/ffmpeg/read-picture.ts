import type { Picture } from "../catalog/source.ts";
import type { Probe } from "./probe.ts";
import type { ProbedFrame, ProbedTrack } from "./probe-schema.ts";
import { ratioOf } from "./probe-schema.ts";

/** Containers round timestamps, Matroska to a millisecond. */
const TIMESTAMP_SLACK = 0.0015;
/** The last packets of the sample may be ahead of others that were not read. */
const REORDERED_PACKETS = 16;
const MATRICES = ["bt709", "fcc", "bt470bg", "smpte170m", "smpte240m", "bt2020nc", "bt2020c"];
const WITH_ALPHA = /^(yuva|ya\d|gbrap|rgba|bgra|argb|abgr|ayuv|pal8)/;

function steadyRateOf(track: ProbedTrack, packets: Probe["packets"], isInterlaced: boolean): number | null {
  const own = packets.filter(({ stream_index }) => stream_index === track.index);
  const hasPts = own.every(({ pts_time }) => pts_time !== undefined);
  const times = own
    .flatMap((packet) => (hasPts ? packet.pts_time : packet.dts_time) ?? [])
    .sort((first, second) => first - second);
  const sample = times.slice(0, Math.max(Math.ceil(times.length / 2), times.length - REORDERED_PACKETS));
  const [first = 0] = sample;
  const [stated, average] = [ratioOf(track.r_frame_rate), ratioOf(track.avg_frame_rate)];
  // Interlaced video may state, and store, its fields one by one.
  if (isInterlaced && stated && average && Math.abs(stated / average - 2) < 0.01) {
    return average;
  }
  const fits = (rate = 0) =>
    Math.abs(rate / (average ?? rate) - 1) < 0.01 &&
    sample.every((time, index) => Math.abs(time - first - index / rate) <= TIMESTAMP_SLACK);
  return [stated, average].find(fits) ?? null;
}

function colorOf(track: ProbedTrack, frame: ProbedFrame): Picture["color"] {
  const stated = (name: "color_space" | "color_primaries" | "color_transfer" | "color_range") =>
    [frame[name], track[name]].find(
      (value) => value && /^[\w-]+$/.test(value) && !/unknown|reserved/.test(value),
    );
  const isJpegRange = frame.pix_fmt?.startsWith("yuvj") === true;
  const transfer = stated("color_transfer") ?? "bt709";
  const isHdr = isHdrTransfer(transfer);
  const assumedMatrix = isHdr
    ? "bt2020nc"
    : (track.height ?? 0) >= 720 && !isJpegRange
      ? "bt709"
      : "smpte170m";
  return {
    matrix: MATRICES.find((matrix) => matrix === stated("color_space")) ?? assumedMatrix,
    primaries: stated("color_primaries") ?? (isHdr ? "bt2020" : "bt709"),
    transfer,
    isFullRange: isJpegRange || stated("color_range") === "pc",
  };
}

export function isHdrTransfer(transfer: string): boolean {
  return transfer === "smpte2084" || transfer === "arib-std-b67";
}

/** The size after the container's crop. Only an ffprobe from 7.1 reports one, and only such an ffmpeg applies it. */
function croppedSize({ width = 0, height = 0, side_data_list }: ProbedTrack) {
  const crop = side_data_list.find(({ crop_top }) => crop_top !== undefined);
  const { crop_left = 0, crop_right = 0, crop_top = 0, crop_bottom = 0 } = crop ?? {};
  return { width: width - crop_left - crop_right, height: height - crop_top - crop_bottom };
}

export function readPicture(track: ProbedTrack, frame: ProbedFrame, { packets, pictures }: Probe): Picture {
  const { width, height } = croppedSize(track);
  const sideData = [...track.side_data_list, ...frame.side_data_list];
  const pixelAspect = ratioOf(track.sample_aspect_ratio) ?? 1;
  // Stretched, as browsers do, and never squeezed.
  const sides =
    pixelAspect >= 1
      ? [Math.floor(width * pixelAspect + 0.1), height]
      : [width, Math.floor(height / pixelAspect + 0.1)];
  const isTurned = sideData.some(({ rotation = 0 }) => Math.abs(Math.round(rotation)) % 180 === 90);
  const [shownWidth = 0, shownHeight = 0] = isTurned ? sides.toReversed() : sides;
  const isInterlaced = frame.interlaced_frame === 1 || /^[tb][tb]$/.test(track.field_order ?? "");
  return {
    index: track.index,
    codec: track.codec_name ?? "",
    width: shownWidth,
    height: shownHeight,
    frameRate: steadyRateOf(track, packets, isInterlaced),
    start: frame.best_effort_timestamp_time ?? track.start_time ?? 0,
    isInterlaced,
    hasAlpha: WITH_ALPHA.test(frame.pix_fmt ?? "") || track.tags.alpha_mode === "1",
    isShownAsDecoded: sideData.every(({ rotation, crop_top }) => (rotation ?? crop_top) === undefined),
    hasRivals: pictures.length > 1,
    color: colorOf(track, frame),
  };
}
