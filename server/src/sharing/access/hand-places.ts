import type { TeamComment } from "@reelpass/shared/comments";
import { type Param, runInBatches } from "../../platform/db/prepared.ts";
import type { Sql } from "../../platform/db/tables.ts";

const placedThreads = (sql: Sql, videoIds: Param<string>[], linkId: Param<string>) =>
  sql
    .selectFrom("comments")
    .select(["id", "places"])
    .where("videoId", "in", videoIds)
    .where("places", "is not", null)
    .where("deleted", "=", 0)
    .where((thread) => thread("linkId", "=", linkId).or("shownToAll", "=", 1))
    .orderBy("id");

/**
 * Reads the places that members chose for a link's threads, by thread id. A place on any version but these is left
 * out, so that work on a version which guests never saw changes nothing for them.
 */
export async function readHandPlaces(
  sql: Sql,
  linkId: string,
  videoIds: string[],
): Promise<Map<string, TeamComment["places"]>> {
  const placed = new Map<string, TeamComment["places"]>();
  for (const { id, places } of await runInBatches(sql, placedThreads, videoIds, linkId)) {
    const known = Object.entries<number | null>(JSON.parse(places ?? "{}")).filter(([videoId]) =>
      videoIds.includes(videoId),
    );
    if (known.length > 0) {
      placed.set(id, Object.fromEntries(known));
    }
  }
  return placed;
}
