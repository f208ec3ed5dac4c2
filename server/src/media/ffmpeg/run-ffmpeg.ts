// Runs ffmpeg, and classifies a failure as the server's, the input's or unclear.

import { type ChildProcessByStdio, spawn } from "node:child_process";
import { setPriority } from "node:os";
import type { Readable } from "node:stream";
import { endWithParent } from "./end-with-parent.ts";
import { withMemoryCap } from "./memory-cap.ts";

const LINES_KEPT = 20;
const MAX_OUTPUT_BYTES = 16_000_000;

/** The server itself comes first, then work that someone is waiting for, then the rest. */
export const NICENESS = { awaited: 5, background: 19 };

/** Output arguments that leave out the original's tags, chapters and timecode track. */
export const NO_METADATA = ["-map_metadata", "-1", "-map_chapters", "-1", "-write_tmcd", "0"];

const MACHINE_ERROR_PATTERN =
  /No space left|Disk quota exceeded|File too large|Cannot allocate memory|Too many open files|Input\/output error|Permission denied|No such file or directory|Read-only file system|Stale file handle|Resource temporarily unavailable|Unknown encoder|No such filter|error while loading shared libraries|received signal|Connection (refused|reset)|ends prematurely|HTTP error/i;
const INPUT_ERROR_PATTERN =
  /Invalid data found when processing input|moov atom not found|Could not find codec parameters|matches no streams|does not contain any stream|Decoder .*not found|no decoder found/i;
/** From 6.1 the exit code is the error's number. Many demuxers and decoders fail with -1, which is worded as EPERM. */
const UNNAMED_FAILURE = "Operation not permitted";

export class NoFfmpegError extends Error {}

export class FfmpegError extends Error {
  readonly fault: "server" | "input" | "unclear";

  constructor(code: number | null, signal: string | null, lastLines: string[]) {
    const output = lastLines.join("\n");
    super(`ffmpeg ${signal ? `was ended by ${signal}` : `exited with ${code}`}. Its last lines:\n${output}`);
    // ffmpeg exits with 255 when it catches a signal, and a script around it with 128 plus the signal's number.
    const wasStopped =
      code === null || (code === 255 && !output.includes(UNNAMED_FAILURE)) || (code >= 126 && code <= 159);
    this.fault =
      wasStopped || MACHINE_ERROR_PATTERN.test(output)
        ? "server"
        : INPUT_ERROR_PATTERN.test(output)
          ? "input"
          : "unclear";
  }
}

export interface RunOptions {
  signal: AbortSignal;
  niceness: number;
  timeout?: number;
  /** The pixels in a frame, which the cap on memory grows with. Leave it out unless many frames are decoded. */
  pixels?: number;
  /** How many more pipes it writes to, from descriptor 3 on. The caller must read them all. */
  extraOutputs?: number;
}

/** Starts ffmpeg or ffprobe. `ended` gives its last lines once it has exited, and rejects unless that was with 0. */
export function startProgram(program: string, args: string[], options: RunOptions) {
  const { signal, niceness, timeout, pixels = 0, extraOutputs = 0 } = options;
  signal.throwIfAborted();
  const child = spawn(...withMemoryCap(program, ["-hide_banner", "-loglevel", "warning", ...args], pixels), {
    stdio: ["ignore", "pipe", "pipe", ...Array<"pipe">(extraOutputs).fill("pipe")],
    // ffmpeg reads originals from this process over loopback, which must not go through a proxy.
    env: { ...process.env, http_proxy: undefined },
    timeout,
    killSignal: "SIGKILL",
  }) as ChildProcessByStdio<null, Readable, Readable>;
  endWithParent(child);
  function stop(): void {
    child.kill("SIGKILL");
    child.stdout.destroy();
  }
  signal.addEventListener("abort", stop);
  let output = "";
  child.stderr.setEncoding("utf8").on("data", (text: string) => {
    output = (output + text).slice(-200 * LINES_KEPT);
  });
  const ended = new Promise<string>((resolve, reject) => {
    child.on("error", (error: NodeJS.ErrnoException) =>
      reject(error.code === "ENOENT" ? new NoFfmpegError() : error),
    );
    child.on("close", (code, endedBy) => {
      signal.removeEventListener("abort", stop);
      if (signal.aborted) {
        reject(signal.reason);
      } else if (code === 0) {
        resolve(output);
      } else {
        reject(new FfmpegError(code, endedBy, output.trim().split("\n").slice(-LINES_KEPT)));
      }
    });
  });
  // Its caller may still be reading the output when it fails, and awaits this afterwards.
  ended.catch(() => undefined);
  try {
    setPriority(child.pid ?? Number.NaN, niceness);
  } catch {
    // It has already ended, or never began, and `ended` says which.
  }
  return { stdout: child.stdout, extraOutputs: child.stdio.slice(3) as Readable[], ended, stop };
}

/** Runs a program until it exits. Output beyond `MAX_OUTPUT_BYTES` is dropped, since it comes from a user's file. */
export async function runProgram(program: string, args: string[], options: RunOptions) {
  const { stdout, ended } = startProgram(program, args, options);
  const chunks: Buffer[] = [];
  let bytes = 0;
  stdout.on("data", (chunk: Buffer) => {
    bytes += chunk.length;
    if (bytes <= MAX_OUTPUT_BYTES) {
      chunks.push(chunk);
    }
  });
  const lastLines = await ended;
  return { output: Buffer.concat(chunks), lastLines };
}
