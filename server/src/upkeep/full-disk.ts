// Frees space when something else has filled the disk, while the server runs or before it starts.

import { existsSync } from "node:fs";
import { rm } from "node:fs/promises";
import { join } from "node:path";
import type { Logger } from "pino";
import type { Settings } from "../platform/config/settings.ts";
import { sqlitePath } from "../platform/db/open-database.ts";
import { adjustBallast, BALLAST_BYTES, CRITICAL_BYTES } from "../platform/storage/ballast.ts";
import { type DiskSpace, freeBytesIn } from "../platform/storage/disk-space.ts";
import { freeScratch } from "../platform/storage/scratch.ts";

export interface DiskNeeds {
  settings: Pick<Settings, "data" | "database" | "media">;
  log: Logger;
}

const BALLAST_DELETED = "the disk is full, so the ballast file was deleted to make room for the database";

/** Makes a check that restores the reserve, and logs when there stops being room for videos. */
export function createDiskCheck({ settings, log, space }: DiskNeeds & { space: DiskSpace }) {
  let hadRoom = true;
  return async (): Promise<void> => {
    try {
      const hasRoom = await space.makeRoom(0);
      if (hadRoom && !hasRoom) {
        log.error("the disk is full, so uploads and conversions wait until space is freed");
      }
      hadRoom = hasRoom;
    } finally {
      if (!settings.database && (await adjustBallast(settings.data))) {
        log.error(BALLAST_DELETED);
      }
    }
  };
}

/**
 * Makes room for SQLite to open, by deleting segments, a killed job's scratch files and, last, the ballast. A
 * segment whose file is gone is made again when it is next requested.
 */
export async function makeRoomToStart({ settings, log }: DiskNeeds): Promise<void> {
  const { data, media = join(data, "media") } = settings;
  if (settings.database || !existsSync(sqlitePath(data)) || (await freeBytesIn(data)) >= CRITICAL_BYTES) {
    return;
  }
  const { listDisposableFiles } = await import("../platform/db/disposable-files.ts");
  for (const key of media.startsWith("s3://") ? [] : listDisposableFiles(sqlitePath(data))) {
    await rm(join(media, key), { force: true });
    // Enough for a migration too.
    if ((await freeBytesIn(media)) > 8 * BALLAST_BYTES) {
      break;
    }
  }
  await freeScratch(data, Infinity);
  if (await adjustBallast(data, { mayWrite: false })) {
    log.error(BALLAST_DELETED);
  }
}
