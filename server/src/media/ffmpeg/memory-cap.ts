// Caps the memory of one ffmpeg or ffprobe process, so that a file which asks for more fails alone.

import { cpus } from "node:os";

const MEBIBYTE = 1024 * 1024;
/** ffmpeg and x264 start threads by the core, each with a stack and frames of its own. */
const CORES = Math.max(2, cpus().length);

/** The bytes that a run may allocate: about twice what the costliest formats need at this many pixels a frame. */
export function memoryCapFor(pixels: number): number {
  return (1024 + 128 * CORES) * MEBIBYTE + pixels * (160 + 24 * CORES);
}

/** Wraps a command in a shell that sets the cap and is then replaced by it. Only Linux enforces such a cap. */
export function withMemoryCap(program: string, args: string[], pixels: number): [string, string[]] {
  if (process.platform !== "linux") {
    return [program, args];
  }
  // `ulimit` fails only where a lower cap is in force already.
  const script = `ulimit -d ${Math.ceil(memoryCapFor(pixels) / 1024)} 2>/dev/null; exec "$0" "$@"`;
  return ["/bin/sh", ["-c", script, program, ...args]];
}
