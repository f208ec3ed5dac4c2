import { execFile } from "node:child_process";
import { readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";

export const run = promisify(execFile);

/** Three seconds of `from`, written with ffmpeg's `options`. */
export async function makeClip(folder, from, name, options) {
  const path = join(folder, name);
  await run("ffmpeg", ["-loglevel", "error", "-i", from, "-t", "3", ...options.split(" "), path]);
  return path;
}

/** A WebM with its index made unfindable, so that the server must make a playable copy, and needs no ffmpeg to. */
export async function unindexedClip(folder, from) {
  const path = join(folder, "unindexed.webm");
  await writeFile(
    path,
    (await readFile(from, "latin1")).replace("\x1c\x53\xbb\x6b", "\x1c\x53\xbb\x6c"),
    "latin1",
  );
  return path;
}

/** The real ffmpeg behind a script, with which a test can hold up or break the runs that have `marker` among their arguments. */
export async function controlledFfmpeg(folder, marker = "+faststart") {
  const program = join(folder, "ffmpeg");
  const script = `#!/bin/sh
case "$*" in *${marker}*)
  echo $$ >> "$0.pids"
  [ -e "$0.instead" ] && . "$0.instead"
esac
exec ffmpeg "$@"
`;
  await writeFile(program, script, { mode: 0o755 });
  await writeFile(`${program}.pids`, "");
  const instead = (line) => writeFile(`${program}.instead`, line);
  return {
    program,
    instead,
    /** Conversions that start from now on take minutes. */
    slowDown: () => instead('exec ffmpeg -readrate 0.01 "$@"'),
    mend: () => rm(`${program}.instead`, { force: true }),
    /** The process id of each conversion so far. */
    pids: async () => (await readFile(`${program}.pids`, "utf8")).split("\n").filter(Boolean).map(Number),
  };
}

export function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}
