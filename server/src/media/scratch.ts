import { mkdir, mkdtemp, rm, stat } from "node:fs/promises";
import { join } from "node:path";
import type { VideoRow } from "../db/tables.ts";
import type { Core } from "../services.ts";
import { newKey } from "./video-row.ts";

export function scratchFolder(dataFolder: string): string {
  return join(dataFolder, "scratch");
}

/** Lends a path beside the data, since the system's temporary folder may be too small for a video. */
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

/** Stores what `write` makes, and removes it again unless `record` gives it a place in the video's row. */
export function storeNewFile(
  { settings, media }: Core,
  video: VideoRow,
  write: (path: string) => Promise<unknown>,
  record: (file: { key: string; size: number; path: string }) => Promise<boolean>,
): Promise<void> {
  return withScratchFile(settings.data, async (path) => {
    await write(path);
    const key = newKey(video.id);
    const { size } = await stat(path);
    await media.put(key, path).catch(async (error) => {
      await media.remove(key);
      throw error;
    });
    if (!(await record({ key, size, path }))) {
      await media.remove(key);
    }
  });
}
