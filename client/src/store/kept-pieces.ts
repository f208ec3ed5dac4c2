// Kept bytes are in the same database as the rows that name them. So one transaction removes both, and no crash
// leaves bytes behind. The pieces have no `teamId` index, since deleting by an index would load each of them.

import { Dexie } from "dexie";
import { db } from "./database.ts";
import type { KeptVideo, PieceKey } from "./kept-types.ts";
import { toBlob } from "./stored-blob.ts";

export type KeptId = Pick<KeptVideo, "teamId" | "videoId">;

/** The pieces of a team, of one of its videos, or of one of that video's files. */
export function piecesOf(...prefix: [teamId: string, videoId?: string, fileId?: string]) {
  return db.keptPieces.where(":id").between(prefix, [...prefix, Dexie.maxKey]);
}

/** Lists a video's pieces, in order of file and offset. */
export function readPieceKeys({ teamId, videoId }: KeptId): Promise<PieceKey[]> {
  return piecesOf(teamId, videoId).primaryKeys();
}

export function sizeOfPieces(keys: PieceKey[]): number {
  return keys.reduce((sum, [, , , start, end]) => sum + end - start, 0);
}

/** Returns how many bytes each file has before its first gap, by the file's id. */
export function unbrokenLengths(keys: PieceKey[]): Map<string, number> {
  const lengths = new Map<string, number>();
  for (const [, , fileId, start, end] of keys) {
    if (start === (lengths.get(fileId) ?? 0)) {
      lengths.set(fileId, end);
    }
  }
  return lengths;
}

export const stillFileOf = (commentId: string) => `still.${commentId}`;
export const attachmentFileOf = (attachmentId: string) => `attachment.${attachmentId}`;
/** Whether a file is a comment's still or attachment. A manifest's ids have no dot. */
export const isCommentFile = (fileId: string) => fileId.includes(".");

/** Reads a comment's still or attachment, if any kept video has it. */
export async function readCommentFile(fileId: string): Promise<Blob | undefined> {
  const piece = await db.keptPieces.where({ fileId }).first();
  const blob = piece && toBlob(piece.content);
  return blob && (await isReadable(blob)) ? blob : undefined;
}

/** Whether a stored Blob's bytes are still on the disk. Reads only the last of them. */
export function isReadable(blob: Blob): Promise<boolean> {
  return blob
    .slice(-1)
    .arrayBuffer()
    .then(
      ({ byteLength }) => byteLength === Math.min(1, blob.size),
      () => false,
    );
}

/** Removes a team's copies, or with no team every copy. The choices stay. Needs `keptVideos` and `keptPieces`. */
export async function removeCopies(teamId?: string): Promise<void> {
  await (teamId ? db.keptVideos.where({ teamId }).delete() : db.keptVideos.clear());
  await (teamId ? piecesOf(teamId).delete() : db.keptPieces.clear());
}
