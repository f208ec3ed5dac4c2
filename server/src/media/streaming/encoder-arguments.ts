// What ffmpeg is told, to encode a rendition from some segment on. Its output always starts at time zero
// and has one MP4 fragment for each segment. encode-segments.ts moves the fragments to their places.

import type { Source } from "../catalog/source.ts";
import type { FfmpegBuild } from "../ffmpeg/find-ffmpeg.ts";
import {
  decoderFor,
  deinterlaceFilters,
  displayFilters,
  HOLD_LAST_FRAME,
  keepGraphFor,
} from "../ffmpeg/picture-filters.ts";
import { NO_METADATA } from "../ffmpeg/run-ffmpeg.ts";
import { dropRepeatedSound, ENCODE_SOUND, SAMPLE_RATE, soundGraph } from "../ffmpeg/sound-filters.ts";
import { type PictureRendition, type Rendition, type SoundRendition, startOfSegment } from "./renditions.ts";

const FRAGMENTED = "+empty_moov+default_base_moof+frag_discont+skip_trailer";
/** A frame this near to a segment's start, in microseconds, is the one that starts it. Matroska rounds to 1,000. */
const SNAP = 1500;
/** The AAC encoder's output runs one packet ahead of its input. */
const AAC_DELAY = 1024;

export interface EncoderStart {
  ffmpeg: FfmpegBuild;
  source: Source;
  input: string[];
  /** The segment that the output starts with. */
  first: number;
  /** How many seconds before that to seek to. Infinity reads from the file's start. */
  margin: number;
}

function seekTo({ source, margin }: EncoderStart, zero: number): string[] {
  const at = zero - margin;
  return at > source.picture.start
    ? ["-noaccurate_seek", "-seek_timestamp", "1", "-ss", (at + SNAP / 1e6).toFixed(6)]
    : [];
}

/**
 * Keeps every frame at its own time, and makes sure of a frame at each segment's start. Where a variable
 * rate leaves none there, or the picture ends before the sound, the frame then on show is repeated once.
 *
 * For that, the frames are merged with samples of them taken on a fine grid. Real frames get even
 * timestamps and samples odd ones, so that `select` can drop every sample but the few that are needed.
 */
function timingFilters(zero: number, end: number, segmentSeconds: number): string[] {
  const segment = Math.round(segmentSeconds * 1e6);
  const nearestStart = `${segment}*round(PTS/${segment})`;
  const sample = [
    ...HOLD_LAST_FRAME,
    `fps=8000000/${segment}:round=up`,
    "settb=AVTB",
    "setpts=2*round(PTS/2)+1",
  ].join(",");
  const isWanted = `not(mod(pts,2))+eq(mod(pts,${segment}),1)`;
  return [
    "settb=AVTB",
    `setpts=PTS-(${Math.round(zero * 1e6)})`,
    `setpts='if(lt(abs(PTS-${nearestStart}),${SNAP}),${nearestStart},2*round(PTS/2))'`,
    `split[real][copy];[copy]${sample}[sampled];[real][sampled]interleave`,
    `trim=end_pts=${Math.round((end - zero) * 1e6)}`,
    `select='gte(pts,0)*not(gt(prev_selected_pts,pts-20))*(${isWanted})'`,
  ];
}

function pictureArguments(start: EncoderStart, rendition: PictureRendition): string[] {
  const { ffmpeg, source, input, first } = start;
  const { picture } = source;
  const { size, bitrate, isBest, quality, timescale } = rendition;
  const segmentSeconds = startOfSegment(rendition, 1);
  const zero = picture.start + startOfSegment(rendition, first);
  const seek = seekTo(start, zero);
  const filters = [
    // A seek can land before a keyframe, where decoders give grey or broken frames.
    ...(seek.length > 0 ? ["select='key+selected_n'"] : []),
    ...deinterlaceFilters(picture),
    ...timingFilters(
      zero,
      picture.start + startOfSegment(rendition, rendition.segmentCount) - SNAP / 1e6,
      segmentSeconds,
    ),
    ...displayFilters(picture, size, ffmpeg),
  ];
  // With no B-frames, a frame's time is the same to every player. `stitchable` gives every run the same headers.
  const x264 = `bframes=0:keyint=infinite:scenecut=0:stitchable=1:rc-lookahead=4:fps=${Math.round(picture.frameRate ?? 30) || 1}`;
  return [
    ...[
      ...seek,
      ...decoderFor(picture, ffmpeg),
      ...keepGraphFor(picture),
      ...input,
      "-map",
      `0:${picture.index}`,
    ],
    ...["-vf", filters.join(","), ...ffmpeg.keepFrames],
    ...["-c:v", "libx264", "-preset", quality > 720 ? "superfast" : "veryfast", "-x264-params", x264],
    ...["-crf", isBest ? "18" : "22", "-maxrate", String(bitrate), "-bufsize", String(bitrate)],
    ...["-force_key_frames", `expr:gte(t,n_forced*${segmentSeconds}-0.0005)`, "-forced-idr", "1"],
    // Or it would be moved to zero, and a seek that landed too late could not be told.
    ...["-avoid_negative_ts", "disabled", "-use_editlist", "1"],
    ...["-video_track_timescale", String(timescale), "-movflags", `${FRAGMENTED}+frag_keyframe`],
  ];
}

/** Builds audio arguments. Every run cuts its packets at the same samples, so two runs join with no gap. */
function soundArguments(start: EncoderStart, rendition: SoundRendition): string[] {
  const { source, input, first } = start;
  const zero = source.picture.start + startOfSegment(rendition, first) + AAC_DELAY / SAMPLE_RATE;
  const samples = Math.ceil((source.picture.start + source.duration - zero) * SAMPLE_RATE);
  const graph = soundGraph(rendition.sound, zero, ["apad", `atrim=end_sample=${samples}`]);
  const fragmentMicroseconds = Math.floor(startOfSegment(rendition, 1) * 1e6) - 1000;
  return [
    ...[...seekTo(start, zero - 1), ...input],
    ...["-filter_complex", graph, "-map", "[sound]", ...ENCODE_SOUND, ...dropRepeatedSound(start.ffmpeg)],
    ...["-frag_duration", String(fragmentMicroseconds), "-movflags", FRAGMENTED],
  ];
}

export function encoderArguments(start: EncoderStart, rendition: Rendition): string[] {
  const tracks =
    rendition.type === "picture" ? pictureArguments(start, rendition) : soundArguments(start, rendition);
  const output = [...NO_METADATA, "-flush_packets", "1", "-f", "mp4", "pipe:1"];
  return ["-nostdin", "-copyts", ...tracks, ...output];
}
