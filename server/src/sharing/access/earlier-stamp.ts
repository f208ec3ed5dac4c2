// A short text that changes when a shown version's earlier threads or cut maps do, so that a page knows when to ask
// for them again. It is made only from what the link's guests can see.

import { mapIdOf } from "@reelpass/shared/rounds/cut-map";
import type { Database } from "../../platform/db/database.ts";
import { type Param, runInBatches } from "../../platform/db/prepared.ts";
import type { Sql } from "../../platform/db/tables.ts";
import { hashToken } from "../../platform/passwords/hash-token.ts";
import { readRounds } from "./earlier-versions.ts";
import { readHandPlaces } from "./hand-places.ts";
import type { VideoGrant } from "./shown-videos.ts";

/** An audience's numbers only rise, so their sum changes with every change. Of the shown version, only copies count. */
const changesOn = (sql: Sql, videoIds: Param<string>[], linkId: Param<string>, shownId: Param<string>) =>
  sql
    .selectFrom("comments")
    .innerJoin("commentChanges", "commentChanges.commentId", "comments.id")
    .innerJoin("comments as root", (join) =>
      join.on(({ eb, fn }) => eb("root.id", "=", fn.coalesce("comments.parentId", "comments.id"))),
    )
    .select(({ fn }) => fn.sum("commentChanges.version").as("sum"))
    .where("comments.videoId", "in", videoIds)
    .where((row) => row("audienceId", "=", linkId).or("audienceId", "=", row.ref("comments.videoId")))
    .where((row) => row("comments.videoId", "<>", shownId).or("root.copiedFrom", "is not", null));

/** A pair that nobody has asked for reads as pending, so the team's asking for it changes nothing. */
const settledMaps = (sql: Sql, ids: Param<string>[]) =>
  sql
    .selectFrom("cutMaps")
    .select(["id", "mapHash"])
    .where("id", "in", ids)
    .where("status", "<>", "pending")
    .orderBy("id");

export async function readEarlierStamp(database: Database, grant: VideoGrant): Promise<string | null> {
  const { linkId, videoId, comments } = grant;
  const rounds = await readRounds(database, grant);
  if (rounds.length === 0) {
    return null;
  }
  const ids = rounds.map((round) => round.videoId);
  const mapIds = ids.slice(0, -1).map((fromVideoId) => mapIdOf(fromVideoId, videoId));
  const state = [
    rounds.map((round) => [round.videoId, round.version]),
    await runInBatches(database.sql, settledMaps, mapIds),
    comments !== "off" && (await runInBatches(database.sql, changesOn, ids, linkId, videoId)),
    comments !== "off" && [...(await readHandPlaces(database.sql, linkId, ids))],
  ];
  return hashToken(JSON.stringify(state)).slice(0, 16);
}
