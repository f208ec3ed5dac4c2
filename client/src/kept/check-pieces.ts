import type { OfflineFile } from "@reelpass/shared/offline";
import { db } from "../store/database.ts";
import { type KeptId, readPieceKeys, sizeOfPieces, unbrokenLengths } from "../store/kept-pieces.ts";
import type { PieceKey } from "../store/kept-types.ts";
import { noticeOnce, wakeKeeping } from "../store/make-room.ts";

const NOTICE =
  "The browser cleared part of the videos kept offline. They are downloaded again when the server can be reached.";

/** Whether a file is whole, given each file's unbroken length. One of unknown size is stored as a single piece. */
export function isWhole({ id, size }: OfflineFile, lengths: Map<string, number>): boolean {
  return size === null ? lengths.has(id) : (lengths.get(id) ?? 0) === size;
}

/** Finds the copies that have lost pieces. Reads only keys. */
export async function checkAllPieces(): Promise<void> {
  const keysOf = new Map<string, PieceKey[]>();
  for (const key of await db.keptPieces.toCollection().primaryKeys()) {
    const keys = keysOf.get(key[1]) ?? [];
    keys.push(key);
    keysOf.set(key[1], keys);
  }
  for (const row of await db.keptVideos.toArray()) {
    const lengths = unbrokenLengths(keysOf.get(row.videoId) ?? []);
    if (row.copy?.files.some((file) => !isWhole(file, lengths))) {
      await checkPieces(row);
    }
  }
}

/**
 * Returns whether a video's copy is whole, after deleting the pieces that are known to be `unreadable`. A copy that is
 * not goes back in the queue, with the pieces that it still has.
 */
export function checkPieces(kept: KeptId, unreadable: PieceKey[] = []): Promise<boolean> {
  return db.transaction("rw", [db.keptChoices, db.keptVideos, db.keptPieces, db.notices], async () => {
    await db.keptPieces.bulkDelete(unreadable);
    const copy = (await db.keptVideos.get(kept.videoId))?.copy;
    const keys = await readPieceKeys(kept);
    const lengths = unbrokenLengths(keys);
    if (!copy || copy.files.every((file) => isWhole(file, lengths))) {
      return copy !== undefined;
    }
    const message = "The browser cleared part of this copy. It is downloaded again.";
    const problem = { reason: "evicted", message, retryAt: Date.now() } as const;
    await db.keptVideos.update(kept.videoId, { copy: undefined, storedBytes: sizeOfPieces(keys), problem });
    await wakeKeeping(kept.teamId);
    await noticeOnce(NOTICE);
    return false;
  });
}
