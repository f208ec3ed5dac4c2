// Caps the memory of one child process, so that a file which asks for more fails alone.

import { existsSync } from "node:fs";
import { cpus } from "node:os";

const MEBIBYTE = 1024 * 1024;
/** ffmpeg and x264 start threads by the core, each with a stack and frames of its own. */
const CORES = Math.max(2, cpus().length);
/** Every thread's stack counts towards the cap in full, and some hosts allow far more than this usual size. */
const STACK_KIBIBYTES = 8192;
/** Only Linux enforces such a cap, and a minimal container may have no shell to set it. */
const CAN_CAP = process.platform === "linux" && existsSync("/bin/sh");

/** The bytes that a run may allocate: about twice what the costliest formats need at this many pixels a frame. */
export function memoryCapFor(pixels: number): number {
  return (1024 + 128 * CORES) * MEBIBYTE + pixels * (160 + 24 * CORES);
}

/** Wraps a command in a shell that sets the limits and is then replaced by it. `seconds` is processor time. */
export function withLimits(
  program: string,
  args: string[],
  { bytes, seconds }: { bytes: number; seconds?: number },
): [string, string[]] {
  if (!CAN_CAP) {
    return [program, args];
  }
  // A soft limit on time ends a program with SIGXCPU, which tells it from a kill, and would leave a core file.
  const time = seconds ? `; ulimit -c 0; ulimit -S -t ${seconds}` : "";
  // `ulimit` fails only where a lower cap is in force already.
  const limits = `ulimit -s ${STACK_KIBIBYTES}; ulimit -d ${Math.ceil(bytes / 1024)}${time}`;
  const script = `{ ${limits}; } 2>/dev/null; exec "$0" "$@"`;
  return ["/bin/sh", ["-c", script, program, ...args]];
}

export function withMemoryCap(program: string, args: string[], pixels: number): [string, string[]] {
  return withLimits(program, args, { bytes: memoryCapFor(pixels) });
}
