// The size of the segment cache, and how it shrinks. Triggers on `files` append every change in that size to
// `segmentBytes`, whichever process or statement makes it. Appending takes no lock that teams would share.

import pLimit from "p-limit";
import type { Database } from "../../platform/db/database.ts";
import type { Sql } from "../../platform/db/tables.ts";
import { createDiskSpace } from "../../platform/storage/disk-space.ts";
import type { MediaStore } from "../../platform/storage/store.ts";

const MAX_UNFOLDED_ROWS = 200;
const PAGE_SIZE = 200;

/** Replaces the rows with their sum. Concurrent folds each delete, and so each add back, different rows. */
function foldChanges(database: Sql): Promise<void> {
  return database.transaction().execute(async (sql) => {
    const rows = await sql.deleteFrom("segmentBytes").returning("bytes").execute();
    const bytes = rows.reduce((sum, row) => sum + row.bytes, 0);
    await sql.insertInto("segmentBytes").values({ bytes }).execute();
  });
}

async function readChanges(sql: Sql) {
  const { total, count } = await sql
    .selectFrom("segmentBytes")
    .select(({ fn }) => [fn.sum("bytes").as("total"), fn.countAll().as("count")])
    .executeTakeFirstOrThrow();
  return { total: Number(total), count: Number(count) };
}

export function createEviction({ sql }: Database, media: MediaStore) {
  const serially = pLimit(1);

  /** Deletes the least recently watched segments: first their bytes, since a full disk may refuse to delete a row. */
  async function evict(bytes: number): Promise<boolean> {
    let left = bytes;
    while (left > 0) {
      const oldest = await sql
        .selectFrom("files")
        .select(["key", "size"])
        .where((file) => file.and({ kind: "segment", state: "stored" }))
        .orderBy("usedAt")
        .limit(PAGE_SIZE)
        .execute();
      const keys = [];
      for (const { key, size } of oldest) {
        if (left > 0) {
          await media.remove(key);
          keys.push(key);
          left -= size;
        }
      }
      if (keys.length === 0) {
        break;
      }
      await sql.deleteFrom("files").where("key", "in", keys).execute();
    }
    return left < bytes;
  }

  const cachedBytes = async () => (await readChanges(sql)).total;
  return {
    cachedBytes,
    /** Evicts whatever the cache holds beyond `limit` bytes. */
    trimTo: (limit: number) =>
      serially(async () => {
        const { total, count } = await readChanges(sql);
        await evict(total - limit);
        if (count > MAX_UNFOLDED_ROWS) {
          await foldChanges(sql);
        }
      }),
    space: createDiskSpace({
      folder: media.pathOf(""),
      evictableBytes: cachedBytes,
      evict: (bytes) => serially(evict, bytes),
      async storedBytes() {
        const sum = sql.selectFrom("files").select(({ fn }) => fn.sum("size").as("total"));
        return Number((await sum.executeTakeFirstOrThrow()).total);
      },
    }),
  };
}

export type Eviction = ReturnType<typeof createEviction>;
