import { db } from "../store/database.ts";
import { type KeptId, piecesOf } from "../store/kept-pieces.ts";
import type { KeptVideo } from "../store/kept-types.ts";
import { storeBlob } from "../store/stored-blob.ts";
import { readRoom } from "./room.ts";

/** The video's row changed or went while its download ran. Nothing has failed. */
export class Superseded extends Error {}

/** Storing more would use the reserve. */
export class NoRoom extends Error {
  constructor(readonly missingBytes: number) {
    super("There is not enough room on this device.");
  }
}

export async function requireRoom(bytes: number): Promise<void> {
  const { freeBytes = Number.POSITIVE_INFINITY } = (await readRoom()) ?? {};
  if (bytes > freeBytes) {
    throw new NoRoom(bytes - freeBytes);
  }
}

/**
 * Appends a piece to a file. The same transaction checks that the row still wants it, and that it continues the file.
 * So a download that outlives a sign-out, or runs beside another tab's, stores nothing.
 */
export async function storePiece(
  { teamId, videoId }: KeptId,
  { fileId, start, piece }: { fileId: string; start: number; piece: Blob },
  isWanted: (row: KeptVideo) => boolean,
): Promise<void> {
  await requireRoom(piece.size);
  const end = start + piece.size;
  await storeBlob(piece, (content) =>
    db.transaction("rw", db.keptVideos, db.keptPieces, async () => {
      const row = await db.keptVideos.get(videoId);
      const [last] = await piecesOf(teamId, videoId, fileId).reverse().limit(1).primaryKeys();
      if (!row || !isWanted(row) || (last?.[4] ?? 0) !== start) {
        throw new Superseded();
      }
      await db.keptPieces.add({ teamId, videoId, fileId, start, end, content });
    }),
  );
}
