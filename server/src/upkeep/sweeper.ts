// Periodic clean-up tasks. Each is safe to repeat, and any number of servers may run them at once.

import { DAY, HOUR, MINUTE, SECOND } from "@reelpass/shared/time";
import pLimit from "p-limit";
import { dropUnposted } from "../media/catalog/attached-files.ts";
import { transitionVideo } from "../media/catalog/change-video.ts";
import { deleteDroppedFiles } from "../media/catalog/files.ts";
import { retryReturnedOriginals } from "../media/catalog/missing-files.ts";
import { deleteDroppedReceived, findReturnedReceived } from "../media/catalog/received-files.ts";
import { dropUnusedSmallerCopies } from "../media/catalog/smaller-copy.ts";
import type { CatalogNeeds } from "../media/catalog/store-file.ts";
import type { Eviction } from "../media/streaming/eviction.ts";
import type { Settings } from "../platform/config/settings.ts";
import { inBatches } from "../platform/db/in-batches.ts";
import { dropOldEvents } from "../platform/events/events.ts";
import { idleCutoff } from "../platform/http/guards/account-route.ts";
import type { DiskSpace } from "../platform/storage/disk-space.ts";
import { freeScratch } from "../platform/storage/scratch.ts";
import type { Rooms } from "../sync/rooms.ts";
import { type ClampNeeds, clampTimes } from "./clamp-times.ts";
import { compareStorage, expiredOrphans } from "./compare-storage.ts";
import { runCountdowns } from "./countdowns.ts";
import { createDiskCheck, type DiskNeeds } from "./full-disk.ts";
import { dropOldReceipts, sweepReceived } from "./sweep-received.ts";

const ABANDONED_AFTER = 7 * DAY;
const DELIVERIES_KEPT_FOR = 7 * DAY;
/** How often files with no row are looked for. Rarely, because each sweep lists the whole storage. */
const ORPHAN_SWEEP_INTERVAL = 6 * HOUR;

type Needs = CatalogNeeds &
  ClampNeeds &
  DiskNeeds & {
    rooms: Rooms;
    space: DiskSpace;
    eviction: Eviction;
    settings: Pick<Settings, "deviceIdleDays" | "streamCache">;
  };

async function dropExpired({ database: { sql }, now }: Needs): Promise<void> {
  for (const table of [
    "grants",
    "endedGrants",
    "invites",
    "codes",
    "passwordResets",
    "signIns",
    "downloadTickets",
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
  const { database, settings, now, log, clock } = needs;
  let isStopped = false;
  let latestSeen = now();
  let wasTrusted = clock.isTrusted();

  /** Runs a task at each interval, and by default now. A task never overlaps itself, and a slow one delays no other. */
  function repeat(
    name: string,
    interval: number,
    work: (needs: Needs) => Promise<void>,
    { waits = false } = {},
  ) {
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
    if (!waits) {
      runSoon();
    }
    return { run, runSoon, timer: setInterval(runSoon, interval) };
  }

  /** Wraps a task that deletes things by their age, so that it is skipped while the clock is in doubt. */
  const byAge = (work: (needs: Needs) => Promise<void>) => async () =>
    clock.isTrusted() ? work(needs) : undefined;

  async function watchClock(): Promise<void> {
    if (now() < latestSeen - MINUTE) {
      clamping.runSoon();
      latestSeen = now();
    }
    latestSeen = Math.max(latestSeen, now());
    await clock.saveIfDue();
    const isTrusted = clock.isTrusted();
    if (isTrusted && !wasTrusted) {
      // The server may be switched off again before their next turn.
      countdowns.runSoon();
      orphans.runSoon();
    }
    wasTrusted = isTrusted;
  }

  const clamping = repeat("times set by a wrong clock", HOUR, clampTimes);
  const dropped = repeat("dropped files", MINUTE, async () => {
    await deleteDroppedFiles(needs);
    await deleteDroppedReceived(needs);
  });
  const countdowns = repeat("retention and the trash", HOUR, runCountdowns);
  const orphans = repeat("files with no row", ORPHAN_SWEEP_INTERVAL, byAge(deleteOrphans));
  const tasks = [
    repeat("disk space", SECOND, createDiskCheck(needs), { waits: true }),
    repeat("the clock", SECOND, watchClock),
    clamping,
    repeat("expired rows", MINUTE, byAge(dropExpired)),
    repeat("abandoned uploads", MINUTE, byAge(freeAbandonedUploads)),
    repeat("unposted attachments", HOUR, byAge(dropUnposted)),
    repeat("returned originals", MINUTE, retryReturnedOriginals),
    repeat("received files", 15 * SECOND, sweepReceived),
    repeat("returned received files", MINUTE, findReturnedReceived),
    repeat("old receipts", HOUR, byAge(dropOldReceipts)),
    repeat("the stream cache", MINUTE, () => needs.eviction.trimTo(settings.streamCache), { waits: true }),
    repeat("unused smaller copies", HOUR, byAge(dropUnusedSmallerCopies)),
    repeat("idle devices", 10 * MINUTE, byAge(signOutIdleDevices)),
    countdowns,
    repeat(
      "scratch files",
      MINUTE,
      byAge(() => freeScratch(settings.data, now())),
    ),
    orphans,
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
      await clock.save().catch((err) => log.warn({ err }, "could not store the time"));
    },
  };
}
