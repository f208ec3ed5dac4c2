import { db } from "../store/database.ts";
import { isCommentFile, readPieceKeys, sizeOfPieces, unbrokenLengths } from "../store/kept-pieces.ts";
import type { KeptVideo } from "../store/kept-types.ts";

/**
 * Deletes the pieces that belong to neither of the row's copies, or that lie past a gap. Returns each file's length
 * and the bytes that are left. Call it in the transaction that writes the row.
 */
export async function prunePieces(row: KeptVideo) {
  const wanted = new Set([row.copy, row.download].flatMap((copy) => copy?.files.map(({ id }) => id) ?? []));
  const keys = await readPieceKeys(row);
  const lengths = unbrokenLengths(keys);
  const useless = keys.filter(
    ([, , fileId, , end]) =>
      !(wanted.has(fileId) || isCommentFile(fileId)) || end > (lengths.get(fileId) ?? 0),
  );
  await db.keptPieces.bulkDelete(useless);
  return { lengths, storedBytes: sizeOfPieces(keys) - sizeOfPieces(useless) };
}
