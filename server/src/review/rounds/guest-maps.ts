// The cut maps that a guest may read.

import type { CutMap } from "@reelpass/shared/rounds/cut-map";
import { newestAmong } from "@reelpass/shared/stacks";
import { findMap, readMap } from "../../media/catalog/wanted-maps.ts";
import type { Sql } from "../../platform/db/tables.ts";
import type { TeamWriter } from "../../platform/db/team/change-team.ts";
import { notFound } from "../../platform/http/api-error.ts";
import { readKnownVersions } from "../../sharing/access/earlier-versions.ts";
import type { VideoGrant } from "../../sharing/access/shown-videos.ts";

/**
 * A link to all of many versions has very many pairs. Past this, one that leads to an older version waits for a later
 * request. The few that lead to the link's newest never do, since nothing would tell an open page to ask again.
 */
const MAX_QUEUED_JOBS = 10;

async function hasRoomForWork(sql: Sql, teamId: string): Promise<boolean> {
  const queued = await sql
    .selectFrom("jobs")
    .select("id")
    .where("kind", "in", ["fingerprint", "match"])
    .where("teamId", "=", teamId)
    .limit(MAX_QUEUED_JOBS)
    .execute();
  return queued.length < MAX_QUEUED_JOBS;
}

/** Reads the map to the shown version, and asks for it if nobody has. The caller checks `fromVideoId`. */
export async function readGuestMap(
  needs: TeamWriter,
  grant: VideoGrant,
  fromVideoId: string,
): Promise<CutMap> {
  const { teamId, videoId } = grant;
  const { sql } = needs.database;
  const found = await findMap(sql, teamId, { fromVideoId, videoId });
  if (found) {
    return found;
  }
  const isNewest = newestAmong(await readKnownVersions(needs.database, grant))?.videoId === videoId;
  return isNewest || (await hasRoomForWork(sql, teamId))
    ? readMap(needs, { id: videoId, teamId }, fromVideoId)
    : { status: "pending", spans: [] };
}

export async function getGuestChanges(needs: TeamWriter, grant: VideoGrant, wantedId: string | undefined) {
  const known = await readKnownVersions(needs.database, grant);
  const position = known.findIndex(({ videoId }) => videoId === grant.videoId);
  const from = wantedId
    ? known.find(({ videoId }, index) => videoId === wantedId && index !== position)
    : known.findLast(({ fitness }, index) => index < position && fitness > 0);
  if (from) {
    const { videoId, version } = from;
    return { ...(await readGuestMap(needs, grant, videoId)), from: { videoId, version } };
  }
  if (wantedId) {
    throw notFound("video");
  }
  return { status: "unavailable" as const, spans: [], from: null };
}
