import { db, type Video } from "./database.ts";
import { readStack } from "./stacks.ts";

/** Reads the versions of each stack in a collection that has an open comment on a version before its newest. */
export async function readOpenRounds(teamId: string, collectionId: string): Promise<Video[][]> {
  const placements = await db.placements.where("value.collectionId").equals(collectionId).toArray();
  const stacks = await Promise.all(placements.map(({ id }) => readStack(teamId, id)));
  const earlierIds = stacks.flatMap((versions) => versions.slice(0, -1).map(({ id }) => id));
  const comments = await db.comments.where("videoId").anyOf(earlierIds).toArray();
  const withOpen = new Set(
    comments.flatMap(({ videoId, parentId, resolved, deleted }) =>
      parentId || resolved || deleted ? [] : videoId,
    ),
  );
  return stacks.filter((versions) => versions.some(({ id }) => withOpen.has(id)));
}
