// Finished segments are stored files, shared between viewers and servers. They can be made again, so
// those that were watched longest ago go when they outgrow `--stream-cache`, or the disk runs short.

import { MINUTE } from "@reelpass/shared/time";
import pLimit from "p-limit";
import type { Logger } from "pino";
import type { Settings } from "../../platform/config/settings.ts";
import { MissingFileError, readBytes } from "../../platform/storage/store.ts";
import { findFile } from "../catalog/files.ts";
import type { Source } from "../catalog/source.ts";
import { type CatalogNeeds, storeFile } from "../catalog/store-file.ts";
import type { Video } from "../catalog/videos.ts";
import type { Piece } from "./encode-segments.ts";
import type { Eviction } from "./eviction.ts";
import type { Rendition } from "./renditions.ts";

/** How stale a segment's `usedAt` may be. Recording every use would cost a write for each request. */
const USE_PRECISION = 10 * MINUTE;

export interface CacheNeeds extends CatalogNeeds {
  log: Logger;
  eviction: Eviction;
  settings: Pick<Settings, "streamCache">;
}

/** One rendition of one video. */
export interface Track {
  video: Video;
  source: Source;
  rendition: Rendition;
}

/** What names a series of cached files. Stills are one too. */
type Series = { video: Video; rendition: Pick<Rendition, "name"> };

export function keyOfTrack({ video, rendition }: Series): string {
  return `${video.streamId}/${rendition.name}`;
}

export function createSegmentCache(needs: CacheNeeds) {
  const { database, media, settings, now, log, eviction } = needs;
  const nameOf = (track: Series, index: number) => `${keyOfTrack(track)}/${index}`;
  const find = (track: Series, index: number) =>
    findFile(database, track.video.id, "segment", nameOf(track, index));
  const serially = pLimit(1);

  async function drop(key: string): Promise<void> {
    await database.sql.updateTable("files").set({ state: "dropped" }).where("key", "=", key).execute();
    database.announce({ type: "filesDropped" });
  }

  function evictSoon(): void {
    if (serially.pendingCount === 0) {
      serially(eviction.trimTo, settings.streamCache).catch((err) =>
        log.error({ err }, "could not evict stream segments"),
      );
    }
  }

  async function readNamed(video: Video, name: string): Promise<Buffer | undefined> {
    const file = await findFile(database, video.id, "segment", name);
    if (!file) {
      return undefined;
    }
    if (file.usedAt < now() - USE_PRECISION) {
      await database.sql
        .updateTable("files")
        .set({ usedAt: now() })
        .where("key", "=", file.key)
        .execute()
        .catch((err) => log.warn({ err }, "could not note a segment's use"));
    }
    return readBytes(media, file.key, 0, file.size - 1).catch(async (error) => {
      await (error instanceof MissingFileError ? drop(file.key) : Promise.reject(error));
      return undefined;
    });
  }

  evictSoon();
  return {
    has: async (track: Series, index: number) => (await find(track, index)) !== undefined,

    read: (track: Series, index: number) => readNamed(track.video, nameOf(track, index)),
    readNamed,
    evictSoon,

    /** Stores a segment. Returns false if the video no longer has this stream. */
    async store(track: Series, { index, bytes }: Piece): Promise<boolean> {
      const { video } = track;
      const file = { kind: "segment", name: nameOf(track, index), content: bytes } as const;
      const isStored = await storeFile(
        needs,
        video,
        file,
        (_, current) => current.streamId === video.streamId && current.status !== "failed",
      );
      evictSoon();
      return isStored;
    },

    settled: () => serially(() => undefined),
  };
}

export type SegmentCache = ReturnType<typeof createSegmentCache>;
