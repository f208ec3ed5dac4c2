import { mkdir, mkdtemp, readdir, rm, stat } from "node:fs/promises";
import { join } from "node:path";
import { DAY } from "@reelpass/shared/time";
import { ignoreNotFound } from "../config/ignore-not-found.ts";

function scratchFolder(dataFolder: string): string {
  return join(dataFolder, "scratch");
}

/** Runs `work` with a temporary path in the data folder, since the system's may be too small for a video. */
export async function withScratchFile<Result>(
  dataFolder: string,
  work: (path: string) => Promise<Result>,
): Promise<Result> {
  await mkdir(scratchFolder(dataFolder), { recursive: true });
  const folder = await mkdtemp(join(scratchFolder(dataFolder), "job-"));
  try {
    return await work(join(folder, "file"));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** Deletes what a killed process left. No job runs for a day, and other processes may share the folder. */
export async function freeScratch(dataFolder: string, now: number): Promise<void> {
  const folder = scratchFolder(dataFolder);
  for (const name of (await ignoreNotFound(readdir(folder))) ?? []) {
    const stats = await ignoreNotFound(stat(join(folder, name)));
    if (stats && stats.mtimeMs < now - DAY) {
      await rm(join(folder, name), { recursive: true, force: true });
    }
  }
}
