// The size of the segment cache, and how it shrinks. Triggers on `files` append every change in that size to
// `segmentBytes`, whichever process or statement makes it. Appending takes no lock that teams would share.

import pLimit from "p-limit";
import type { Database } from "../../platform/db/database.ts";
import type { FileKind } from "../../platform/db/file-tables.ts";
import type { Sql } from "../../platform/db/tables.ts";
import { createDiskSpace } from "../../platform/storage/disk-space.ts";
import type { MediaStore } from "../../platform/storage/store.ts";

const MAX_UNFOLDED_ROWS = 200;
const PAGE_SIZE = 200;
/** What makes way when the disk runs short. Only segments count toward the cache's limit. */
const EVICTABLE: FileKind[] = ["segment", "smaller"];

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

const storedOfKind = (sql: Sql, kind: FileKind) =>
  sql.selectFrom("files").where((file) => file.and({ kind, state: "stored" }));

/** Lists the least recently used files. A query for each kind lets the index give the order. */
async function listOldest(sql: Sql, kinds: FileKind[]) {
  const oldestOf = (kind: FileKind) =>
    storedOfKind(sql, kind).select(["key", "size", "usedAt"]).orderBy("usedAt").limit(PAGE_SIZE).execute();
  const files = (await Promise.all(kinds.map(oldestOf))).flat();
  return files.sort((one, other) => one.usedAt - other.usedAt).slice(0, PAGE_SIZE);
}

export function createEviction({ sql }: Database, media: MediaStore) {
  const serially = pLimit(1);

  /** Deletes the least recently used files: first their bytes, since a full disk may refuse to delete a row. */
  async function evict(bytes: number, kinds: FileKind[]): Promise<boolean> {
    let left = bytes;
    while (left > 0) {
      const oldest = await listOldest(sql, kinds);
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
        await evict(total - limit, ["segment"]);
        if (count > MAX_UNFOLDED_ROWS) {
          await foldChanges(sql);
        }
      }),
    space: createDiskSpace({
      folder: media.pathOf(""),
      async evictableBytes() {
        const copies = storedOfKind(sql, "smaller").select(({ fn }) => fn.sum("size").as("total"));
        return (await cachedBytes()) + Number((await copies.executeTakeFirstOrThrow()).total);
      },
      evict: (bytes) => serially(evict, bytes, EVICTABLE),
      async storedBytes() {
        const sum = sql.selectFrom("files").select(({ fn }) => fn.sum("size").as("total"));
        return Number((await sum.executeTakeFirstOrThrow()).total);
      },
    }),
  };
}

export type Eviction = ReturnType<typeof createEviction>;
