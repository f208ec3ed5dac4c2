import { spawn } from "node:child_process";
import { once } from "node:events";
import type { Writable } from "node:stream";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";

/** Runs ffmpeg to its end. The inputs are fed to `pipe:3`, `pipe:4` and so on. */
export async function ffmpeg(args: string[], ...inputs: Iterable<Uint8Array>[]) {
  const child = spawn("ffmpeg", ["-v", "error", "-nostdin", "-y", ...args], {
    stdio: ["ignore", "ignore", "pipe", ...inputs.map(() => "pipe" as const)],
  });
  // A pipe breaks only when ffmpeg has failed, and its own message says more.
  const fed = Promise.allSettled(
    inputs.map((input, index) => pipeline(input, child.stdio[3 + index] as Writable)),
  );
  const [[code], message] = await Promise.all([once(child, "close"), text(child.stderr)]);
  const broken = (await fed).find((result) => result.status === "rejected");
  if (code !== 0 || broken) {
    throw new Error(`ffmpeg ${args.join(" ")} failed: ${message || broken?.reason}`);
  }
}

export const words = (line: string) => line.split(" ");
