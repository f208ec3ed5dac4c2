// A smaller copy is an H.264 MP4 for a device to keep offline. It is made when a device asks for it, and is deleted
// when none has for a while, or the disk runs short.

import { traitsOf } from "@reelpass/shared/kinds";
import { DAY, MINUTE } from "@reelpass/shared/time";
import type { FileRow } from "../../platform/db/file-tables.ts";
import type { Sql, VideoRow } from "../../platform/db/tables.ts";
import type { TeamChange, TeamWriter } from "../../platform/db/team/change-team.ts";
import { changeVideo } from "./change-video.ts";
import { dropFiles, listFiles } from "./files.ts";
import type { Size } from "./picture-limit.ts";

const LARGEST = { longerSide: 1280, shorterSide: 720, bitrate: 1.5e6 };
const SOUND_BITRATE = 128_000;
const KEPT_FOR = 7 * DAY;
/** How stale a copy's `usedAt` may be. */
const USE_PRECISION = 10 * MINUTE;

/** How a copy is made smaller than its original. The bitrates are in bits a second, and the picture's is a cap. */
export interface Reduction {
  scale: number;
  pictureBitrate: number;
  soundBitrate: number;
}

export function reductionFor({ width, height, frameRate }: Size & { frameRate: number | null }): Reduction {
  const { longerSide, shorterSide, bitrate } = LARGEST;
  const scale = Math.min(1, longerSide / Math.max(width, height), shorterSide / Math.min(width, height));
  const share = (width * height * scale ** 2) / (longerSide * shorterSide);
  // Small pictures need more for each pixel, and high frame rates half as much again.
  const pictureBitrate = Math.round(bitrate * share ** 0.75 * ((frameRate ?? 30) > 40 ? 1.5 : 1));
  return { scale, pictureBitrate: Math.max(100_000, pictureBitrate), soundBitrate: SOUND_BITRATE };
}

/** About the most bytes that a video's smaller copy can take. Undefined for anything but a moving picture. */
export function estimateSmallerCopy({ kind, width, height, frameRate, duration }: VideoRow) {
  if (!traitsOf(kind).hasTime || !width || !height || !duration) {
    return undefined;
  }
  const { pictureBitrate, soundBitrate } = reductionFor({ width, height, frameRate });
  // The encoder may run a second ahead of its cap.
  return Math.round((pictureBitrate * (duration + 1) + soundBitrate * duration) / 8);
}

export type Preparation = { error: string } | { isDelayed: boolean };

/** Says how a queued or failed copy stands. Returns undefined if a job may have to be queued. */
async function readPreparation(sql: Sql, video: VideoRow, retry: boolean): Promise<Preparation | undefined> {
  if (video.smallerCopyError) {
    return retry ? undefined : { error: video.smallerCopyError };
  }
  const job = await sql
    .selectFrom("jobs")
    .select("lastError")
    .where((row) => row.and({ kind: "smallerCopy", subjectId: video.id }))
    .executeTakeFirst();
  return job && { isDelayed: job.lastError !== null };
}

/** Queues a video's smaller copy, unless it is made, queued or has failed. Devices poll this, so it locks only to queue. */
export async function requestSmallerCopy(
  writer: TeamWriter,
  seen: VideoRow,
  { retry = false },
): Promise<Preparation | undefined> {
  return (
    (await readPreparation(writer.database.sql, seen, retry)) ??
    changeVideo(writer, seen, async (change, video) => {
      const current = await readPreparation(change.sql, video, retry);
      if (!current && (await listFiles(change.sql, video.id, "smaller")).length === 0) {
        await setSmallerCopyError(change, video.id, null);
        await change.enqueue({ kind: "smallerCopy", subjectId: video.id });
      }
      return current ?? { isDelayed: false };
    })
  );
}

export async function setSmallerCopyError(
  { sql }: TeamChange,
  videoId: string,
  smallerCopyError: string | null,
): Promise<void> {
  await sql.updateTable("videos").set({ smallerCopyError }).where("id", "=", videoId).execute();
}

/** Records that a device wants the copy, which puts off its deletion. */
export async function markSmallerCopyUsed({ database, now }: TeamWriter, { key, usedAt }: FileRow) {
  if (usedAt < now() - USE_PRECISION) {
    await database.sql.updateTable("files").set({ usedAt: now() }).where("key", "=", key).execute();
  }
}

/** Drops a team's smaller copies, and stops those that are being made. */
export async function dropSmallerCopies(change: TeamChange): Promise<void> {
  const { sql, teamId } = change;
  await sql
    .deleteFrom("jobs")
    .where((job) => job.and({ teamId, kind: "smallerCopy" }))
    .execute();
  change.afterCommit({ type: "jobs" });
  await dropFiles(change, (file) => file.and({ teamId, kind: "smaller" }));
}

export async function dropUnusedSmallerCopies({ database, now }: TeamWriter): Promise<void> {
  await database.sql
    .updateTable("files")
    .set({ state: "dropped" })
    .where((file) => file.and({ kind: "smaller", state: "stored" }))
    .where("usedAt", "<", now() - KEPT_FOR)
    .execute();
}
