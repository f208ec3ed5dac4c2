import type { Fact } from "@reelpass/shared/facts";
import { db } from "../store/database.ts";

/** Stores the maps among these facts, except those of a removed video. Call it once the videos' rows are current. */
export async function mirrorCutMaps(teamId: string, facts: Fact[]): Promise<void> {
  const maps = facts.filter((fact) => fact.kind === "cutMap");
  if (maps.length === 0) {
    return;
  }
  const videoIds = new Set(maps.flatMap(({ fromVideoId, videoId }) => [fromVideoId, videoId]));
  const videos = await db.videos.bulkGet([...videoIds].map((id) => [teamId, id]));
  const removedIds = new Set(videos.flatMap((video) => (video?.facts.video?.removed ? video.id : [])));
  await db.cutMaps.bulkPut(
    maps
      .filter(({ fromVideoId, videoId }) => !removedIds.has(fromVideoId) && !removedIds.has(videoId))
      .map(({ kind, ...map }) => ({ ...map, teamId })),
  );
}

/** Deletes the maps to and from these videos. */
export async function forgetCutMaps(videoIds: string[]): Promise<void> {
  if (videoIds.length > 0) {
    await db.cutMaps.where("videoId").anyOf(videoIds).delete();
    await db.cutMaps.where("fromVideoId").anyOf(videoIds).delete();
  }
}
