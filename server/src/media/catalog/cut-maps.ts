// The state of each pair of versions whose map has been asked for. A pair is `pending` until both videos are ready
// and fingerprinted and a job has matched them. A `ready` pair is matched again only if an upload is replaced.

import { type CutMap, mapIdOf } from "@reelpass/shared/cut-map";
import { traitsOf } from "@reelpass/shared/kinds";
import { inBatches, readInBatches } from "../../platform/db/in-batches.ts";
import { type Param, runPrepared } from "../../platform/db/prepared.ts";
import type { CutMapRow, Sql, VideoRow } from "../../platform/db/tables.ts";
import type { TeamChange } from "../../platform/db/team/change-team.ts";
import { cancelJobs, isQueued, type NewJob } from "../../platform/jobs/queue.ts";
import { hashToken } from "../../platform/passwords/hash-token.ts";
import { listFiles } from "./files.ts";
import { IS_LISTED } from "./stacks.ts";

export type Pair = Pick<CutMapRow, "fromVideoId" | "videoId">;

const pairsOfVideo = (sql: Sql, videoId: Param<string>) =>
  sql
    .selectFrom("cutMaps")
    .selectAll()
    .where((pair) => pair("fromVideoId", "=", videoId).or("videoId", "=", videoId));

export function listPairs(sql: Sql, videoId: string): Promise<CutMapRow[]> {
  return runPrepared(sql, pairsOfVideo, videoId);
}

export function findPair(sql: Sql, id: string): Promise<CutMapRow | undefined> {
  return sql.selectFrom("cutMaps").selectAll().where("id", "=", id).executeTakeFirst();
}

export async function findFingerprint(sql: Sql, videoId: string) {
  return (await listFiles(sql, videoId, "fingerprint")).at(0);
}

/** Reads a pair's videos. Returns undefined unless they are versions of one stack, and outside the trash. */
export async function readPairedVideos(sql: Sql, { fromVideoId, videoId }: Pair) {
  const [first, second] = await sql
    .selectFrom("videos")
    .select(["id", "stackId", "status", "embedId", "kind"])
    .where("id", "in", [fromVideoId, videoId])
    .where(IS_LISTED)
    .execute();
  return first && second?.stackId === first.stackId ? ([first, second] as const) : undefined;
}

/** Stores a pair's map, and publishes it to the team's devices. */
export async function publishMap(
  change: TeamChange,
  { fromVideoId, videoId }: Pair,
  map: CutMap,
  { needsFfmpeg = false } = {},
): Promise<void> {
  const id = mapIdOf(fromVideoId, videoId);
  const mapHash = hashToken(JSON.stringify(map));
  const state = { status: map.status, mapHash, needsFfmpeg: Number(needsFfmpeg) };
  await change.sql
    .insertInto("cutMaps")
    .values({ id, teamId: change.teamId, fromVideoId, videoId, ...state })
    .onConflict((conflict) => conflict.column("id").doUpdateSet(state))
    .execute();
  change.publish({ kind: "cutMap", id, fromVideoId, videoId, ...map });
}

/** Never replaces a running job, so each of these jobs deletes its own row and then advances its pairs. */
async function enqueueOnce(change: TeamChange, job: NewJob): Promise<void> {
  if (!(await isQueued(change.sql, job))) {
    await change.enqueue(job);
  }
}

function canBeMatched({ embedId, status, kind }: Pick<VideoRow, "embedId" | "status" | "kind">): boolean {
  const { hasTime, hasPicture } = traitsOf(kind);
  return embedId === null && status !== "failed" && hasTime && hasPicture;
}

/** Queues whatever a pair needs next, and publishes its status if that changes. A new pair has no status yet. */
export async function advancePair(
  change: TeamChange,
  pair: Pair & Partial<Pick<CutMapRow, "status" | "needsFfmpeg">>,
): Promise<void> {
  const videos = await readPairedVideos(change.sql, pair);
  const isHopeless = videos?.some((video) => !canBeMatched(video));
  const status = isHopeless ? "unavailable" : "pending";
  if (status !== pair.status || pair.needsFfmpeg) {
    await publishMap(change, pair, { status, spans: [] });
  }
  if (!videos || isHopeless) {
    return;
  }
  let fingerprinted = 0;
  for (const { id } of videos.filter((video) => video.status === "ready")) {
    if (await findFingerprint(change.sql, id)) {
      fingerprinted += 1;
    } else {
      await enqueueOnce(change, { kind: "fingerprint", subjectId: id });
    }
  }
  if (fingerprinted === videos.length) {
    await enqueueOnce(change, { kind: "match", subjectId: mapIdOf(pair.fromVideoId, pair.videoId) });
  }
}

/** Advances a video's pairs after its state has changed. Ready maps are kept unless its upload was dropped. */
export async function followVideo(
  change: TeamChange,
  videoId: string,
  { hasNewContent }: { hasNewContent: boolean },
): Promise<void> {
  for (const pair of await listPairs(change.sql, videoId)) {
    if (hasNewContent || pair.status !== "ready") {
      await advancePair(change, pair);
    }
  }
}

/** Erases every map to or from these removed videos, with its fact and its job. */
export async function eraseMaps({ sql, teamId }: TeamChange, videoIds: string[]): Promise<void> {
  const pairs = await readInBatches(videoIds, (batch) =>
    sql
      .selectFrom("cutMaps")
      .select("id")
      .where((pair) => pair("fromVideoId", "in", batch).or("videoId", "in", batch)),
  );
  for (const ids of inBatches(pairs.map(({ id }) => id))) {
    await cancelJobs(sql, ids);
    await sql.deleteFrom("cutMaps").where("id", "in", ids).execute();
    await sql
      .deleteFrom("facts")
      .where((fact) => fact.and({ teamId, kind: "cutMap" }))
      .where("id", "in", ids)
      .execute();
  }
}
