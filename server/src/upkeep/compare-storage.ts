// Compares the files table with what is really in the storage.

import { DAY } from "@reelpass/shared/time";
import { isStillStored, TEMPORARY_KINDS } from "../media/catalog/files.ts";
import { listWholeReceived } from "../media/catalog/received-files.ts";
import type { CatalogNeeds } from "../media/catalog/store-file.ts";
import type { FileRow } from "../platform/db/file-tables.ts";
import { keyOfName, videoIdOfKey } from "../platform/storage/keys.ts";
import type { StoredObject } from "../platform/storage/store.ts";

/**
 * How long a file with no row is kept. A file is stored before its row is written, and a restore copies every
 * file first.
 */
export const ORPHAN_GRACE = DAY;

type Orphan = Omit<StoredObject, "name"> & { key: string };

/** A video's file, or a received one, which has an empty `videoId` and its name for a title. */
export type TitledFile = Pick<FileRow, "key" | "size" | "teamId" | "videoId"> & {
  kind: string;
  title: string;
};

export interface Comparison {
  rowCount: number;
  /** Rows whose file is absent, or has another size. */
  faulty: (TitledFile & { foundSize: number | undefined })[];
  /** Files that Reelpass made and that have no row. */
  orphans: Orphan[];
  /** Names that Reelpass cannot have made. They are never touched. */
  foreign: string[];
  /** None of the stored files is of a video in this database, as when it is pointed at another install's. */
  isUnrelated: boolean;
}

export async function compareStorage({
  database: { sql },
  media,
}: Pick<CatalogNeeds, "database" | "media">): Promise<Comparison> {
  const sizes = new Map<string, number>();
  const stored = new Map<string, Orphan>();
  const foreign = [];
  for await (const { name, size, modifiedAt } of media.list()) {
    const key = keyOfName(name);
    if (key) {
      const others = stored.get(key) ?? { size: 0, modifiedAt };
      stored.set(key, { key, size: others.size + size, modifiedAt: Math.max(others.modifiedAt, modifiedAt) });
      sizes.set(name, size);
    } else {
      foreign.push(name);
    }
  }
  // After the listing, so that a file that was stored meanwhile has its row.
  // Received files first: accepting one moves its bytes from that table to `files`.
  const receivedKeys = await sql
    .selectFrom("receivedFiles")
    .select("key")
    .where("state", "<>", "settled")
    .execute();
  const received = await listWholeReceived(sql);
  const rows = await sql
    .selectFrom("files")
    .innerJoin("videos", "videos.id", "files.videoId")
    .selectAll("files")
    .select(["title", "status"])
    .execute();
  const faulty: Comparison["faulty"] = [];
  for (const { status, ...row } of rows) {
    const isArriving = row.kind === "original" && status === "uploading";
    const isNeeded = row.state === "stored" && !isArriving && !TEMPORARY_KINDS.includes(row.kind);
    if (isNeeded && sizes.get(row.key) !== row.size) {
      // Asked again, since it may have been stored or dropped after the listing.
      const foundSize = await media.sizeOf(row.key);
      if (foundSize !== row.size && (await isStillStored(sql, row.key))) {
        faulty.push({ ...row, foundSize });
      }
    }
  }
  for (const file of received.filter(({ key, size }) => sizes.get(key) !== size)) {
    const foundSize = await media.sizeOf(file.key);
    if (foundSize !== file.size && (await isStillStored(sql, file.key))) {
      faulty.push({ ...file, foundSize });
    }
  }
  const keys = new Set([...rows, ...receivedKeys].map(({ key }) => key));
  const videoIds = new Set((await sql.selectFrom("videos").select("id").execute()).map(({ id }) => id));
  return {
    rowCount: rows.filter(({ state }) => state === "stored").length + received.length,
    faulty,
    orphans: [...stored.values()].filter(({ key }) => !keys.has(key)),
    foreign,
    isUnrelated:
      stored.size > 0 &&
      [...stored.keys()].every((key) => !keys.has(key) && !videoIds.has(videoIdOfKey(key))),
  };
}

export function expiredOrphans({ orphans }: Comparison, now: number): Orphan[] {
  return orphans.filter(({ modifiedAt }) => modifiedAt < now - ORPHAN_GRACE);
}
