import { existsSync } from "node:fs";
import { mkdir, rename } from "node:fs/promises";
import { homedir } from "node:os";
import { join } from "node:path";

export const CACHE =
  process.env.MATCHING_CACHE ||
  join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "reelpass", "matching");

/** Returns a file's path, after making the file if it is missing. An interrupted run leaves nothing under that name. */
export async function cached(folder: string, name: string, make: (path: string) => Promise<unknown>) {
  const path = join(folder, name);
  if (!existsSync(path)) {
    await mkdir(folder, { recursive: true });
    const partial = join(folder, `partial-${process.pid}-${name}`);
    await make(partial);
    await rename(partial, path);
  }
  return path;
}
