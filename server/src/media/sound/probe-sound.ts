import { MINUTE } from "@reelpass/shared/time";
import type { FfmpegBuild } from "../ffmpeg/find-ffmpeg.ts";
import { isSoundOnly } from "../ffmpeg/picture-track.ts";
import { contents } from "../ffmpeg/probe-schema.ts";
import { decodableSoundsOf } from "../ffmpeg/read-source.ts";
import { NICENESS, runProgram } from "../ffmpeg/run-ffmpeg.ts";

export interface SoundTools {
  ffmpeg: FfmpegBuild;
  ffprobe: string;
  signal: AbortSignal;
}

/** Reads a sound file's header. Its `seconds` is only an estimate in a format with no index, and 0 if unknown. */
export async function probeSound({ ffmpeg, ffprobe, signal }: SoundTools, input: string[]) {
  const args = ["-of", "json=compact=1", "-show_format", "-show_streams", ...input];
  const { output } = await runProgram(ffprobe, args, {
    signal,
    niceness: NICENESS.awaited,
    timeout: 2 * MINUTE,
  });
  const found = contents.parse(JSON.parse(String(output)));
  const picture = found.streams.find(({ codec_type }) => codec_type === "video");
  return {
    sound: decodableSoundsOf(found, ffmpeg).at(0),
    seconds: found.format.duration ?? 0,
    isVideo: picture !== undefined && !isSoundOnly(found),
    cover: picture,
  };
}
