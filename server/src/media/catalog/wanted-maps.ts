// Decides which pairs of versions are matched: those that a stack's newest version needs, and any that is read.

import { type CutMap, mapIdOf } from "@reelpass/shared/cut-map";
import type { Sql, VideoRow } from "../../platform/db/tables.ts";
import { changeTeam, type TeamChange, type TeamWriter } from "../../platform/db/team/change-team.ts";
import { readFact } from "../../platform/db/team/read-fact.ts";
import { isDiskFull } from "../../platform/http/to-api-error.ts";
import { advancePair, findPair, listPairs, type Pair } from "./cut-maps.ts";
import { readVersions, readVersionsOf } from "./stacks.ts";

type Target = Pick<VideoRow, "id" | "teamId">;

/** Asks for a pair's map, unless it has been asked for. */
export async function requestMap(change: TeamChange, pair: Pair): Promise<void> {
  if (!(await findPair(change.sql, mapIdOf(pair.fromVideoId, pair.videoId)))) {
    await advancePair(change, pair);
  }
}

/** Asks for the map that a thread on this version needs to be shown on the newest. */
export async function requestMapToNewest(
  change: TeamChange,
  video: Pick<VideoRow, "id" | "teamId" | "stackId">,
): Promise<void> {
  const ids = (await readVersionsOf(change.sql, video)).map(({ videoId }) => videoId);
  const newestId = ids.at(-1);
  if (newestId && newestId !== video.id && ids.includes(video.id)) {
    await requestMap(change, { fromVideoId: video.id, videoId: newestId });
  }
}

/** Returns the ids of the versions that threads are written on or have been placed on by hand. */
async function versionsWithThreads(sql: Sql, videoIds: string[]): Promise<Set<string>> {
  const rows = await sql
    .selectFrom("comments")
    .select(["videoId", "places"])
    .distinct()
    .where("videoId", "in", videoIds)
    .execute();
  return new Set(
    rows.flatMap(({ videoId, places }) => [videoId, ...Object.keys(JSON.parse(places ?? "{}"))]),
  );
}

/** Asks for the maps that each stack's newest version needs, after versions have come, gone or changed places. */
export async function requestStackMaps(change: TeamChange, stackIds: string[]): Promise<void> {
  const { sql, teamId } = change;
  const members = stackIds.map((stackId) => ({ stackId }));
  for (const versions of (await readVersions(sql, teamId, members)).values()) {
    const earlierIds = versions.map(({ videoId }) => videoId);
    const newestId = earlierIds.pop();
    if (!newestId || earlierIds.length === 0) {
      continue;
    }
    // A pair's work stops while one of its videos is in the trash or in another stack.
    for (const id of earlierIds) {
      for (const pair of (await listPairs(sql, id)).filter(({ status }) => status === "pending")) {
        await advancePair(change, pair);
      }
    }
    const commented = await versionsWithThreads(sql, earlierIds);
    for (const fromVideoId of earlierIds.toReversed()) {
      if (fromVideoId === earlierIds.at(-1) || commented.has(fromVideoId)) {
        await requestMap(change, { fromVideoId, videoId: newestId });
      }
    }
  }
}

export async function findMap(sql: Sql, teamId: string, pair: Pair): Promise<CutMap | undefined> {
  const fact = await readFact(sql, teamId, "cutMap", mapIdOf(pair.fromVideoId, pair.videoId));
  if (!fact) {
    return undefined;
  }
  const { kind, id, fromVideoId, videoId, ...map } = fact;
  return map;
}

/**
 * Reads the map from another version to this one, and asks for it if nobody has. The caller checks that they are
 * two versions of one stack, and must not be inside a transaction.
 */
export async function readMap(writer: TeamWriter, video: Target, fromVideoId: string): Promise<CutMap> {
  const read = () => findMap(writer.database.sql, video.teamId, pair);
  const pair = { fromVideoId, videoId: video.id };
  const found = await read();
  if (found) {
    return found;
  }
  try {
    await changeTeam(writer, video.teamId, async (change) => {
      const stored = change.sql.selectFrom("videos").select("id").where("removed", "=", 0);
      if ((await stored.where("id", "in", [fromVideoId, video.id]).execute()).length === 2) {
        await requestMap(change, pair);
      }
    });
  } catch (error) {
    // A full disk must not stop comments from being read or exported. The next read asks again.
    if (isDiskFull(error)) {
      return { status: "pending", spans: [] };
    }
    throw error;
  }
  return (await read()) ?? { status: "unavailable", spans: [] };
}

/** Reads the maps from several versions, as `readMap` does. Returns the `mapFrom` that `earlierThreads` takes. */
export async function readMaps(writer: TeamWriter, video: Target, fromVideoIds: Iterable<string>) {
  const maps = new Map<string, CutMap>();
  for (const fromVideoId of new Set(fromVideoIds)) {
    maps.set(fromVideoId, await readMap(writer, video, fromVideoId));
  }
  return (fromVideoId: string) => maps.get(fromVideoId);
}
