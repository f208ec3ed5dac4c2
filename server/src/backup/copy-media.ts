import type { Database } from "../db/database.ts";
import type { VideoRow } from "../db/tables.ts";
import { type MediaStore, MissingFileError } from "../media/store.ts";
import { BYTES_GONE, keysOf, NO_BYTES, updateMedia } from "../media/video-row.ts";

interface MediaCount {
  copied: number;
  /** The titles of videos whose files could not be found. */
  gone: string[];
}

/** Copies the files that `database` names, and amends it, a private copy, where one cannot be had. */
export async function copyMedia(database: Database, from: MediaStore, to: MediaStore): Promise<MediaCount> {
  const count: MediaCount = { copied: 0, gone: [] };
  for (const video of await database.sql
    .selectFrom("videos")
    .selectAll()
    .where("removed", "=", 0)
    .execute()) {
    // An unfinished upload is left out. The device that is sending it still has it all.
    const isUnfinished = video.status === "uploading" && video.originalKey !== null;
    const missing = new Set<string | null>();
    for (const key of keysOf(isUnfinished ? { posterKey: video.posterKey } : video)) {
      await from
        .withLocalFile(key, (path) => to.put(key, path))
        .catch((error) => (error instanceof MissingFileError ? missing.add(key) : Promise.reject(error)));
    }
    const isGone = missing.has(video.originalKey);
    const changes: Partial<VideoRow> = {
      ...(missing.has(video.posterKey) && { posterKey: null, posterSize: null }),
      // The server makes a playable file again from the original.
      ...(missing.has(video.playbackKey) && { status: "processing", playbackKey: null, playbackSize: null }),
      ...((isUnfinished || isGone) && NO_BYTES),
      ...(isGone && BYTES_GONE),
    };
    if (Object.keys(changes).length > 0) {
      await updateMedia({ database, media: to }, video, () => changes);
    }
    count.copied += Number(video.originalKey !== null && !isUnfinished && !isGone);
    count.gone.push(...(isGone ? [video.title] : []));
  }
  return count;
}

export function describeCount({ copied, gone }: MediaCount): string {
  const lost =
    gone.length > 0
      ? ` The files of ${gone.length} more are gone: ${gone.map((title) => JSON.stringify(title)).join(", ")}.`
      : "";
  return `${copied} ${copied === 1 ? "video" : "videos"}.${lost}`;
}
