// Cut maps arrive as facts. One that has not arrived can be requested, and the answer stands in until its fact comes.

import { type CutMap, mapIdOf } from "@reelpass/shared/rounds/cut-map";
import { hasCutMaps } from "@reelpass/shared/rounds/earlier-threads";
import { db, exists, type Session, type Video } from "./database.ts";
import { askServer, serverSupports } from "./session.ts";

const PENDING: CutMap = { status: "pending", spans: [] };
const UNAVAILABLE: CutMap = { status: "unavailable", spans: [] };

/** Whether the server may have a map for two videos. An embed has no pictures to match, and only videos have shots. */
export function canBeMatched(session: Session, ...videos: Video[]): boolean {
  return (
    serverSupports(session, "earlierComments") &&
    videos.every(({ value, facts }) => value.source.kind !== "embed" && hasCutMaps(facts.media?.mediaKind))
  );
}

/** Reads the map from each of `sources` to `video`, by the source's id. One that has not arrived is pending. */
export async function readCutMaps(
  sources: Video[],
  video: Video,
  session: Session,
): Promise<Map<string, CutMap>> {
  const stored = await db.cutMaps.bulkGet(sources.map((from) => mapIdOf(from.id, video.id)));
  return new Map(
    sources.map((from, index) => [
      from.id,
      stored[index] ?? (canBeMatched(session, from, video) ? PENDING : UNAVAILABLE),
    ]),
  );
}

/** Requests a map, which also starts the server's matching. The answer never replaces a fact, which may be newer. */
export async function requestCutMap(from: Video, to: Video): Promise<void> {
  const { teamId } = to;
  const id = mapIdOf(from.id, to.id);
  const askedAs = (await db.teams.get(teamId))?.newsSince;
  const { from: _, ...map } = await askServer("GET", `/videos/${to.id}/changes?from=${from.id}`);
  await db.transaction("rw", db.teams, db.videos, db.cutMaps, async () => {
    const [team, stored, videos] = await Promise.all([
      db.teams.get(teamId),
      db.cutMaps.get(id),
      db.videos.bulkGet([from, to].map((video) => [teamId, video.id])),
    ]);
    // Meanwhile the team may have been left, a video removed, or the server restored, which moves `newsSince`.
    const isCurrent = team !== undefined && team.newsSince === askedAs && videos.every(exists);
    if (isCurrent && (!stored || (stored.isAnswer && stored.status !== "ready"))) {
      const pair = { id, teamId, fromVideoId: from.id, videoId: to.id };
      await db.cutMaps.put({ ...pair, ...map, isAnswer: true });
    }
  });
}
