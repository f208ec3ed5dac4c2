import { execFile } from "node:child_process";
import { setPriority } from "node:os";
import { CONTAINERS, type Container } from "@reelpass/shared/containers";
import { HOUR, MINUTE } from "@reelpass/shared/time";

export class NoFfmpegError extends Error {}

interface FfmpegJob {
  program: string;
  from: string;
  container: Container;
  to: string;
  signal: AbortSignal;
}

function run(
  { program, from, container, to, signal }: FfmpegJob,
  timeout: number,
  output: string[],
): Promise<void> {
  // With the demuxer fixed, a playlist or concat script in disguise cannot make ffmpeg open anything else.
  const input = ["-protocol_whitelist", "file", "-f", CONTAINERS[container].demuxer, "-i", `file:${from}`];
  const quiet = ["-nostdin", "-hide_banner", "-loglevel", "fatal", "-y"];
  return new Promise((resolve, reject) => {
    const options = { signal, timeout, killSignal: "SIGKILL" } as const;
    const child = execFile(
      program,
      [...quiet, ...input, ...output, `file:${to}`],
      options,
      (error, _, stderr) => {
        if (!error) {
          resolve();
        } else if (error.code === "ENOENT") {
          reject(new NoFfmpegError());
        } else {
          reject(Object.assign(error, stderr.includes("No space left") && { code: "ENOSPC" }));
        }
      },
    );
    try {
      // Viewers come before conversions.
      setPriority(child.pid ?? Number.NaN, 15);
    } catch {
      // It has already ended, or never began.
    }
  });
}

export function convert(job: FfmpegJob, keepsPicture: boolean): Promise<void> {
  const evenSides = "scale=trunc(iw/2)*2:trunc(ih/2)*2";
  const encode = [
    "-c:v",
    "libx264",
    "-preset",
    "veryfast",
    "-crf",
    "20",
    "-pix_fmt",
    "yuv420p",
    "-vf",
    evenSides,
  ];
  return run(job, 12 * HOUR, [
    ...["-map", "0:V:0", "-map", "0:a:0?", "-map_metadata", "-1"],
    ...(keepsPicture ? ["-c:v", "copy"] : encode),
    ...["-c:a", "aac", "-b:a", "192k", "-ac", "2", "-movflags", "+faststart", "-f", "mp4"],
  ]);
}

export function takePoster(job: FfmpegJob, atSeconds: number): Promise<void> {
  const picture = ["-frames:v", "1", "-vf", "scale=min(1280\\,iw):-2", "-q:v", "5", "-f", "mjpeg"];
  return run(job, MINUTE, ["-ss", atSeconds.toFixed(3), ...picture]);
}
