import { readdir, rm, stat } from "node:fs/promises";
import { join } from "node:path";
import { DAY, MINUTE } from "@reelpass/shared/time";
import type { Processor } from "./media/processor.ts";
import { scratchFolder } from "./media/scratch.ts";
import { keysOf, NO_BYTES, updateUpload } from "./media/video-row.ts";
import type { Core } from "./services.ts";

const ABANDONED_AFTER = 7 * DAY;

async function dropExpired({ database: { sql }, now }: Core): Promise<void> {
  await sql.deleteFrom("grants").where("expiresAt", "<=", now()).execute();
  await sql.deleteFrom("invites").where("expiresAt", "<=", now()).execute();
}

/** The row names a file until it is gone, so a crash here leaves the work for the next sweep. */
async function freeRemovedVideos({ database: { sql }, media }: Core): Promise<void> {
  const videos = await sql
    .selectFrom("videos")
    .selectAll()
    .where("removed", "=", 1)
    .where((where) => where("originalKey", "is not", null).or("posterKey", "is not", null))
    .execute();
  for (const video of videos) {
    await Promise.all(keysOf(video).map((key) => media.remove(key)));
    await sql
      .updateTable("videos")
      .set({ ...NO_BYTES, posterKey: null })
      .where("id", "=", video.id)
      .execute();
  }
}

/** The device still has the bytes, and starts again if it ever comes back. */
async function freeAbandonedUploads(core: Core): Promise<void> {
  const videos = await core.database.sql
    .selectFrom("videos")
    .selectAll()
    .where("status", "=", "uploading")
    .where("originalKey", "is not", null)
    .where("uploadedAt", "<", core.now() - ABANDONED_AFTER)
    .execute();
  for (const video of videos) {
    await updateUpload(core, video, NO_BYTES);
  }
}

/** What a killed process left. No job runs for a day, and other processes may share the folder. */
async function freeScratch({ settings, now }: Core): Promise<void> {
  const folder = scratchFolder(settings.data);
  for (const name of await readdir(folder).catch(() => [])) {
    const stats = await stat(join(folder, name)).catch(() => undefined);
    if (stats && stats.mtimeMs < now() - DAY) {
      await rm(join(folder, name), { recursive: true, force: true });
    }
  }
}

/** Clears what has expired or been removed: at start, every minute, and when a video is removed. */
export function startSweeper(core: Core, processor: Processor) {
  const chores = [freeRemovedVideos, dropExpired, freeAbandonedUploads, freeScratch, processor.resume];
  let running = Promise.resolve();
  let isStopped = false;

  function sweep(only = chores): Promise<void> {
    running = running.then(async () => {
      for (const chore of isStopped ? [] : only) {
        await chore(core).catch((err) => core.log.error({ err, chore: chore.name }, "could not sweep"));
      }
    });
    return running;
  }

  core.database.listen((notice) => notice.type === "videosRemoved" && sweep([freeRemovedVideos]));
  const timer = setInterval(sweep, MINUTE);
  void sweep();
  return {
    sweep,
    stop(): Promise<void> {
      isStopped = true;
      clearInterval(timer);
      return running;
    },
  };
}
