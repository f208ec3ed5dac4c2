import { openThreads } from "@reelpass/shared/rounds/earlier-threads";
import { sql as raw } from "kysely";
import { readInBatches } from "../../platform/db/in-batches.ts";
import type { Sql } from "../../platform/db/tables.ts";

/** Written so that SQLite cannot use the index of `parentId`, with which it would scan every thread on the server. */
const IS_THREAD = raw<boolean>`coalesce("parentId", '') = ''`;

const threadsOn = (sql: Sql, videoIds: string[]) =>
  sql.selectFrom("comments").where("videoId", "in", videoIds).where(IS_THREAD);

/** Counts each video's open threads, the earlier versions' included. Takes the ids of its versions, up to its own. */
export async function countOpenThreads(sql: Sql, versionsUpTo: Map<string, string[]>) {
  const totals = await readInBatches(new Set([...versionsUpTo.values()].flat()), (batch) =>
    threadsOn(sql, batch)
      .select(({ fn, and }) => [
        "videoId",
        fn
          .countAll()
          .filterWhere(and({ deleted: 0, resolved: 0 }))
          .as("open"),
        fn.count("copiedFrom").as("copies"),
      ])
      .groupBy("videoId"),
  );
  const totalOf = new Map(totals.map((total) => [total.videoId, total]));
  const sum = (ids: string[], column: "open" | "copies") =>
    ids.reduce((count, id) => count + Number(totalOf.get(id)?.[column] ?? 0), 0);

  // Only where threads were copied must they be read one by one, to count each once.
  const withCopies = [...versionsUpTo.values()].filter((ids) => ids.length > 1 && sum(ids, "copies") > 0);
  const rows = await readInBatches(new Set(withCopies.flat()), (batch) =>
    threadsOn(sql, batch).select(["id", "videoId", "copiedFrom", "resolved", "deleted"]),
  );
  const threads = rows.map((row) => ({
    ...row,
    copiedFrom: JSON.parse(row.copiedFrom ?? "null") ?? undefined,
  }));
  const byVideo = new Map(withCopies.flat().map((id) => [id, [] as typeof threads]));
  for (const thread of threads) {
    byVideo.get(thread.videoId)?.push(thread);
  }
  const countOnce = (ids: string[]) =>
    openThreads(ids.map((videoId, at) => ({ videoId, version: at + 1, threads: byVideo.get(videoId) ?? [] })))
      .length;
  return new Map(
    [...versionsUpTo].map(([id, ids]) => [id, withCopies.includes(ids) ? countOnce(ids) : sum(ids, "open")]),
  );
}
