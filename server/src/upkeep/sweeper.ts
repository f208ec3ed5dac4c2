// Periodic clean-up tasks. Each is safe to repeat, and any number of servers may run them at once.

import { DAY, HOUR, MINUTE } from "@reelpass/shared/time";
import pLimit from "p-limit";
import type { Logger } from "pino";
import { transitionVideo } from "../media/catalog/change-video.ts";
import { deleteDroppedFiles } from "../media/catalog/files.ts";
import { retryReturnedOriginals } from "../media/catalog/missing-files.ts";
import type { Catalog } from "../media/catalog/store-file.ts";
import type { Settings } from "../platform/config/settings.ts";
import { inBatches } from "../platform/db/in-batches.ts";
import { dropOldEvents } from "../platform/events/events.ts";
import { idleCutoff } from "../platform/http/guards/account-route.ts";
import { freeScratch } from "../platform/storage/scratch.ts";
import type { Rooms } from "../sync/rooms.ts";
import { compareStorage, expiredOrphans } from "./compare-storage.ts";
import { runCountdowns } from "./countdowns.ts";

const ABANDONED_AFTER = 7 * DAY;
const DELIVERIES_KEPT_FOR = 7 * DAY;
/** How often files with no row are looked for. Rarely, because each sweep lists the whole storage. */
const ORPHAN_SWEEP_INTERVAL = 6 * HOUR;

interface Needs extends Catalog {
  log: Logger;
  rooms: Rooms;
  settings: Pick<Settings, "data" | "deviceIdleDays">;
}

async function dropExpired({ database: { sql }, now }: Needs): Promise<void> {
  for (const table of [
    "grants",
    "endedGrants",
    "invites",
    "codes",
    "passwordResets",
    "signIns",
    "mails",
  ] as const) {
    await sql.deleteFrom(table).where("expiresAt", "<=", now()).execute();
  }
  await sql
    .deleteFrom("deliveries")
    .where("state", "!=", "waiting")
    .where("createdAt", "<", now() - DELIVERIES_KEPT_FOR)
    .execute();
  await sql
    .deleteFrom("digests")
    .where("events", "=", "[]")
    .where("dueAt", "<", now() - DAY)
    .execute();
  await dropOldEvents(sql, now());
}

/** Signs out devices that have been idle for too long. An open socket counts as use. */
async function signOutIdleDevices(needs: Needs): Promise<void> {
  const { database, rooms, now } = needs;
  const { sql } = database;
  for (const ids of inBatches(rooms.connectedDeviceIds())) {
    await sql
      .updateTable("devices")
      .set({ lastSeenAt: now() })
      .where("id", "in", ids)
      .where("lastSeenAt", "<", now() - HOUR)
      .execute();
  }
  await sql
    .deleteFrom("devices")
    .where("teamId", "is", null)
    .where("lastSeenAt", "<", idleCutoff(needs))
    .execute();
}

/** Drops uploads that stalled long ago. The device still has the bytes, and starts again if it comes back. */
async function freeAbandonedUploads(needs: Needs): Promise<void> {
  const videos = await needs.database.sql
    .selectFrom("videos")
    .selectAll()
    .where("status", "=", "uploading")
    .where("removed", "=", 0)
    .where("uploadId", "is not", null)
    .where("uploadedAt", "<", needs.now() - ABANDONED_AFTER)
    .execute();
  for (const video of videos) {
    await transitionVideo(needs, video, "abandonUpload");
  }
}

async function deleteOrphans(needs: Needs): Promise<void> {
  const { media, log, now } = needs;
  const comparison = await compareStorage(needs);
  if (comparison.isUnrelated) {
    log.warn("no stored file belongs to a video in this database, so none is swept; see reelpass check");
    return;
  }
  if (comparison.faulty.length > 0) {
    log.error({ count: comparison.faulty.length }, "files are missing from the storage; see reelpass check");
  }
  for (const { key, size } of expiredOrphans(comparison, now())) {
    await media.remove(key);
    log.info({ key, size }, "deleted a file that had no row");
  }
}

export function startSweeper(needs: Needs) {
  const { database, settings, now, log } = needs;
  let isStopped = false;

  /** Runs a task now and at each interval. A task never overlaps itself, and a slow one delays no other. */
  function repeat(name: string, interval: number, work: (needs: Needs) => Promise<void>) {
    const serially = pLimit(1);
    const run = () =>
      serially(async () => {
        if (!isStopped) {
          await work(needs).catch((err) =>
            log.error({ err, chore: name }, "could not sweep; it will be tried again"),
          );
        }
      });
    const runSoon = () => void (serially.pendingCount === 0 && run());
    runSoon();
    return { run, runSoon, timer: setInterval(runSoon, interval) };
  }

  const dropped = repeat("dropped files", MINUTE, deleteDroppedFiles);
  const tasks = [
    repeat("expired rows", MINUTE, dropExpired),
    repeat("abandoned uploads", MINUTE, freeAbandonedUploads),
    repeat("returned originals", MINUTE, retryReturnedOriginals),
    repeat("idle devices", 10 * MINUTE, signOutIdleDevices),
    repeat("retention and the trash", HOUR, runCountdowns),
    repeat("scratch files", MINUTE, () => freeScratch(settings.data, now())),
    repeat("files with no row", ORPHAN_SWEEP_INTERVAL, deleteOrphans),
    dropped,
  ];
  database.listen((notice) => notice.type === "filesDropped" && dropped.runSoon());

  async function sweep(): Promise<void> {
    for (const { run } of tasks) {
      await run();
    }
  }

  return {
    sweep,
    async stop(): Promise<void> {
      isStopped = true;
      for (const { timer } of tasks) {
        clearInterval(timer);
      }
      await sweep();
    },
  };
}
