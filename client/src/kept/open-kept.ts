import type { Playback } from "@reelpass/shared/api";
import { withAddresses } from "@reelpass/shared/playback";
import { HOUR } from "@reelpass/shared/time";
import { db } from "../store/database.ts";
import { isReadable, piecesOf } from "../store/kept-pieces.ts";
import type { KeptCopy, PieceKey } from "../store/kept-types.ts";
import { toBlob } from "../store/stored-blob.ts";
import { checkPieces } from "./check-pieces.ts";
import { promptCollection } from "./prompt-collection.ts";

export interface OpenKept extends Pick<KeptCopy, "quality" | "playbackVersion" | "omits" | "media"> {
  /** Its URLs are object URLs. They stay valid until `release`, even if the copy is replaced meanwhile. */
  playback: Playback;
  release(): void;
}

/** Identifies a video's whole copy, for a live query. When it changes, `openKept` has something else to give. */
export async function readKeptStamp(videoId: string): Promise<string | undefined> {
  const row = await db.keptVideos.get(videoId);
  const copy = row?.unwantedSince ? undefined : row?.copy;
  return copy && [copy.playbackVersion, ...copy.files.map(({ id }) => id)].join();
}

/** Reads a copy and its pieces at one instant. A piece's Blob is a handle on the disk, and holds no bytes. */
function readCopy(videoId: string) {
  return db.transaction("r", db.keptVideos, db.keptPieces, async () => {
    const row = await db.keptVideos.get(videoId);
    if (!row?.copy || row.unwantedSince) {
      return undefined;
    }
    const files = row.copy.files.map(async (file) => {
      const pieces: { key: PieceKey; blob: Blob }[] = [];
      await piecesOf(row.teamId, videoId, file.id).each(({ content }, { primaryKey }) =>
        pieces.push({ key: primaryKey, blob: toBlob(content) }),
      );
      const blobs = pieces.map(({ blob }) => blob);
      return { ...file, pieces, blob: new Blob(blobs, { type: file.type ?? blobs[0]?.type }) };
    });
    return { row, copy: row.copy, files: await Promise.all(files) };
  });
}

/** Notes that a version is being reviewed, which keeps its copy when a newer version comes. */
function markOpened(videoId: string): void {
  db.keptVideos
    .update(videoId, { openedAt: Date.now() })
    .catch((error) => console.warn("A kept video could not be marked as opened", error));
}

/** Lets a closed copy's room come free when it is removed. A player that has lost its copy lets go only seconds later. */
async function freeBlobs(videoId: string): Promise<void> {
  promptCollection((await readKeptStamp(videoId)) ? 1 : 10);
}

/** Opens a version's kept copy. Undefined if it has no whole one. Call it in a page, and `release` it afterwards. */
export async function openKept(videoId: string): Promise<OpenKept | undefined> {
  const found = await readCopy(videoId);
  if (!found) {
    return undefined;
  }
  const { row, copy, files } = found;
  const pieces = files.flatMap((file) => file.pieces);
  const readable = await Promise.all(pieces.map(({ blob }) => isReadable(blob)));
  const unreadable = pieces.filter((_, index) => !readable[index]).map(({ key }) => key);
  if (
    unreadable.length > 0 ||
    files.some((file) => (file.size === null ? file.pieces.length === 0 : file.blob.size !== file.size))
  ) {
    await checkPieces(row, unreadable);
    return undefined;
  }
  const urls = new Map(files.map(({ url, blob }) => [url, URL.createObjectURL(blob)]));
  markOpened(videoId);
  const timer = setInterval(markOpened, HOUR, videoId);
  const { quality, playbackVersion, omits, media } = copy;
  return {
    ...{ quality, playbackVersion, omits, media },
    playback: withAddresses(copy.playback, (url) => urls.get(url) ?? url),
    release() {
      clearInterval(timer);
      for (const url of urls.values()) {
        URL.revokeObjectURL(url);
      }
      freeBlobs(videoId).catch((error) => console.warn("A kept video's room may come free late", error));
    },
  };
}
