// What ffmpeg is asked to make.

import type { Container } from "@reelpass/shared/containers";
import { CONTAINERS } from "@reelpass/shared/containers";
import { HOUR, MINUTE } from "@reelpass/shared/time";
import { distPath } from "../config/dist-path.ts";
import type { FfmpegRun } from "./run-ffmpeg.ts";
import { runFfmpeg } from "./run-ffmpeg.ts";

export interface FfmpegJob extends FfmpegRun {
  from: string;
  container: Container;
  to: string;
}

const ENCODE_PICTURE = ["-c:v", "libx264", "-preset", "veryfast", "-crf", "20", "-pix_fmt", "yuv420p"];
const ENCODE_SOUND = ["-c:a", "aac", "-b:a", "192k", "-ac", "2"];

/** With the demuxer fixed, a playlist or concat script in disguise cannot make ffmpeg open anything else. */
function inputOf({ from, container }: FfmpegJob): string[] {
  return ["-protocol_whitelist", "file", "-f", CONTAINERS[container].demuxer, "-i", `file:${from}`];
}

export function convert(job: FfmpegJob, keepsPicture: boolean): Promise<void> {
  const picture = keepsPicture
    ? ["-c:v", "copy"]
    : [...ENCODE_PICTURE, "-vf", "scale=trunc(iw/2)*2:trunc(ih/2)*2"];
  const output = [...picture, ...ENCODE_SOUND, "-movflags", "+faststart", "-f", "mp4", `file:${job.to}`];
  return runFfmpeg(
    job,
    [...inputOf(job), "-map", "0:V:0", "-map", "0:a:0?", "-map_metadata", "-1", ...output],
    12 * HOUR,
  );
}

export function takePoster(job: FfmpegJob, atSeconds: number): Promise<void> {
  const picture = ["-frames:v", "1", "-vf", "scale=min(1280\\,iw):-2", "-q:v", "5", "-f", "mjpeg"];
  return runFfmpeg(job, [...inputOf(job), "-ss", atSeconds.toFixed(3), ...picture, `file:${job.to}`], MINUTE);
}

/** Throws unless ffmpeg can convert a clip that is known to be good, to the same place. */
export function convertSample(job: FfmpegJob): Promise<void> {
  const input = inputOf({ ...job, from: distPath("sample.mp4"), container: "mp4" });
  return runFfmpeg(
    job,
    [...input, "-t", "0.2", ...ENCODE_PICTURE, ...ENCODE_SOUND, "-f", "mp4", `file:${job.to}`],
    MINUTE,
  );
}
