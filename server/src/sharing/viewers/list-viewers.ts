import type { LinkViewer, WatchedParts } from "@reelpass/shared/activity";
import { WATCHED_PARTS } from "@reelpass/shared/comments";
import type { Sql } from "../../platform/db/tables.ts";
import { DOWNLOADED } from "./record-viewer.ts";

/** Lists a link's viewers, the most recent first. */
export async function listViewers(sql: Sql, linkId: string): Promise<LinkViewer[]> {
  const viewers = await sql
    .selectFrom("viewers")
    .select(["id as viewerId", "name", "email", "ended", "firstAt", "lastAt", "visits"])
    .where("linkId", "=", linkId)
    .orderBy("lastAt", "desc")
    .execute();
  const watched = await sql
    .selectFrom("watched")
    .innerJoin("viewers", "viewers.id", "viewerId")
    .innerJoin("videos", "videos.id", "watched.videoId")
    .select(["viewerId", "watched.videoId", "reach", "downloaded"])
    .where("linkId", "=", linkId)
    .orderBy("videos.stackedAt")
    .execute();
  const byId = new Map(
    viewers.map((viewer): [string, LinkViewer] => [
      viewer.viewerId,
      { ...viewer, ended: viewer.ended === 1, videos: [] },
    ]),
  );
  for (const { viewerId, videoId, reach, downloaded } of watched) {
    const files = (["original", "copy"] as const).filter((file) => downloaded & DOWNLOADED[file]);
    byId
      .get(viewerId)
      ?.videos.push({ videoId, reach, downloaded: downloaded > 0, ...(downloaded > 0 && { files }) });
  }
  return [...byId.values()];
}

export async function countWatchedParts(sql: Sql, videoId: string): Promise<WatchedParts> {
  const rows = await sql
    .selectFrom("watched")
    .select("parts")
    .where("videoId", "=", videoId)
    .where("reach", ">", 0)
    .execute();
  return {
    viewerCount: rows.length,
    parts: Array.from(
      { length: WATCHED_PARTS },
      (_, part) => rows.filter(({ parts }) => parts[part] === "1").length,
    ),
  };
}
