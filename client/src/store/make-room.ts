// Unsent work exists nowhere else, and a kept copy can be downloaded again. So on a full disk the copies give way.

import { MINUTE, SECOND } from "@reelpass/shared/time";
import { Dexie } from "dexie";
import { db } from "./database.ts";
import { piecesOf } from "./kept-pieces.ts";
import type { KeptVideo } from "./kept-types.ts";

/** A browser frees deleted bytes a moment after the deletion. These are the waits before each further try. */
const RETRY_DELAYS = [50, 250, 1000];
/** A copy that was open keeps its bytes until its page has let go of it. A write waits this long for that. */
const RELEASE_TIME = 20 * SECOND;
/** If one copy was not enough, those that follow go in batches of this size, since a project may hold many stills. */
const BATCH_BYTES = 8_000_000;
const RETURN_DELAY = 5 * MINUTE;

export const DISK_FULL = "This device's disk is full.";

const NOTICE =
  "This device ran out of room, so videos kept offline were removed to save your unsent work. They are downloaded again when there is room.";

/** Until when the bytes of a copy that was removed while open may still come free. */
let releasedBy = 0;

export function isOutOfRoom(error: unknown): boolean {
  const { name, inner } = (error ?? {}) as { name?: string; inner?: unknown };
  return name === "QuotaExceededError" || (inner !== undefined && isOutOfRoom(inner));
}

/** Sorts first what would be missed least: the unwanted, the unfinished, then the longest unopened and the largest. */
function byLeastMissed(first: KeptVideo, second: KeptVideo): number {
  const rank = ({ unwantedSince, copy }: KeptVideo) => (unwantedSince ? 0 : copy ? 2 : 1);
  return (
    rank(first) - rank(second) ||
    (first.openedAt ?? 0) - (second.openedAt ?? 0) ||
    second.storedBytes - first.storedBytes
  );
}

/** Tells the user something about the kept videos, unless the same notice is still showing. */
export async function noticeOnce(message: string): Promise<void> {
  if ((await db.notices.filter((notice) => notice.message === message).count()) === 0) {
    await db.notices.add({ message, changes: [] });
  }
}

/** Makes the engine look at a team's copies again. */
export async function wakeKeeping(teamId: string): Promise<void> {
  await db.keptChoices
    .where({ teamId })
    .limit(1)
    .modify((choice) => {
      choice.wakes = (choice.wakes ?? 0) + 1;
    });
}

function recordGivingWay({ teamId, videoId, unwantedSince }: KeptVideo): Promise<void> {
  return db.transaction("rw", [db.keptChoices, db.keptVideos, db.keptPieces, db.notices], async () => {
    // A download may have added a piece meanwhile.
    await piecesOf(teamId, videoId).delete();
    const message = "It was removed to make room for unsent work, and comes back when there is room.";
    const problem = { reason: "gaveWay", message, retryAt: Date.now() + RETURN_DELAY } as const;
    await db.keptVideos.update(videoId, { copy: undefined, download: undefined, storedBytes: 0, problem });
    await wakeKeeping(teamId);
    if (!unwantedSince) {
      await noticeOnce(NOTICE);
    }
  });
}

/** Runs `attempt` a few times, while it fails for lack of room. Undefined if it always did. */
async function whileRoomIsFreed<Result>(attempt: () => Promise<Result>) {
  for (const delay of RETRY_DELAYS) {
    await new Promise((resolve) => setTimeout(resolve, delay));
    try {
      return { result: await attempt() };
    } catch (error) {
      if (!isOutOfRoom(error)) {
        throw error;
      }
    }
  }
  return undefined;
}

/** Removes the kept copy that would be missed least, and more until `bytes` have gone. False if there is none. */
export async function giveWay(bytes = 0): Promise<boolean> {
  let removedBytes: number | undefined;
  for (const kept of (await db.keptVideos.toArray()).sort(byLeastMissed)) {
    // By itself, since a full disk takes a deletion but refuses a transaction that also writes. If the row is then
    // never updated, its pieces are found missing like evicted ones.
    if ((await piecesOf(kept.teamId, kept.videoId).delete()) > 0) {
      releasedBy = kept.openedAt ? performance.now() + RELEASE_TIME : releasedBy;
      await whileRoomIsFreed(() => recordGivingWay(kept));
      removedBytes = (removedBytes ?? 0) + kept.storedBytes;
      if (removedBytes >= bytes) {
        break;
      }
    }
  }
  return removedBytes !== undefined;
}

/** Runs a write of unsent work. While it fails for lack of room, removes kept copies and runs `again`. */
export function withRoom<Result>(write: () => Promise<Result>, again = write): Promise<Result> {
  // Only the outermost transaction can be run again.
  if (Dexie.currentTransaction) {
    return write();
  }
  return write().catch(async (error) => {
    if (!isOutOfRoom(error)) {
      throw error;
    }
    for (let bytes = 0; (await giveWay(bytes)) || performance.now() < releasedBy; bytes = BATCH_BYTES) {
      const done = await whileRoomIsFreed(again);
      if (done) {
        return done.result;
      }
    }
    // The browser's own message is often just the error's name.
    throw new Dexie.QuotaExceededError(DISK_FULL);
  });
}
