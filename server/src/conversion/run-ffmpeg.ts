// Runs ffmpeg, and says whose fault a failure was.

import { spawn } from "node:child_process";
import { setPriority } from "node:os";

const LINES_KEPT = 20;
/** Viewers come before conversions. */
const NICENESS = 15;

const MACHINE_TROUBLE =
  /No space left|Disk quota exceeded|File too large|Cannot allocate memory|Too many open files|Input\/output error|Permission denied|No such file or directory|Read-only file system|Stale file handle|Resource temporarily unavailable|Unknown encoder|No such filter|error while loading shared libraries|received signal/i;
const INPUT_TROUBLE =
  /Invalid data found when processing input|moov atom not found|Could not find codec parameters|matches no streams|does not contain any stream|Decoder .*not found|no decoder found/i;

export class NoFfmpegError extends Error {}

export class FfmpegError extends Error {
  readonly fault: "ours" | "input" | "unclear";

  constructor(code: number | null, signal: string | null, lastLines: string[]) {
    const output = lastLines.join("\n");
    super(`ffmpeg ${signal ? `was ended by ${signal}` : `exited with ${code}`}. Its last lines:\n${output}`);
    // ffmpeg exits with 255 when it catches a signal, and a script around it with 128 plus the signal's number.
    const wasStopped = code === null || code === 255 || (code >= 126 && code <= 159);
    this.fault =
      wasStopped || MACHINE_TROUBLE.test(output) ? "ours" : INPUT_TROUBLE.test(output) ? "input" : "unclear";
  }
}

export interface FfmpegRun {
  program: string;
  signal: AbortSignal;
}

export function runFfmpeg({ program, signal }: FfmpegRun, args: string[], timeout: number): Promise<void> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const child = spawn(program, ["-nostdin", "-hide_banner", "-loglevel", "warning", "-y", ...args], {
      stdio: ["ignore", "ignore", "pipe"],
      signal,
      timeout,
      killSignal: "SIGKILL",
    });
    let output = "";
    child.stderr.setEncoding("utf8").on("data", (text: string) => {
      output = (output + text).slice(-200 * LINES_KEPT);
    });
    child.on("error", (error: NodeJS.ErrnoException) =>
      reject(error.code === "ENOENT" ? new NoFfmpegError() : error),
    );
    child.on("close", (code, endedBy) =>
      code === 0
        ? resolve()
        : reject(new FfmpegError(code, endedBy, output.trim().split("\n").slice(-LINES_KEPT))),
    );
    try {
      setPriority(child.pid ?? Number.NaN, NICENESS);
    } catch {
      // It has already ended, or never began, and one of the events above says which.
    }
  });
}
