import { videoInput } from "@reelpass/shared/account-input";
import { parseInput } from "@reelpass/shared/fields";
import { newEdit } from "@reelpass/shared/fold";
import { newId } from "@reelpass/shared/ids";
import { stackIdOf } from "@reelpass/shared/stacks";
import {
  type Collection,
  type CollectionRow,
  db,
  isKept,
  isListed,
  rowsSince,
  type Video,
} from "./database.ts";
import { describe, enqueue, enqueueEdits, write } from "./outbox.ts";
import { serverNow } from "./session.ts";
import { applyChange } from "./sharing.ts";
import { readStack } from "./stacks.ts";
import { addVideo, type Shareable } from "./videos.ts";

export interface CollectionItem {
  position: number;
  /** Oldest first. */
  versions: Video[];
  newest: Video;
}

export function readCollection(teamId: string, collectionId: string): Promise<CollectionRow | undefined> {
  return db.collections.get([teamId, collectionId]);
}

export async function readCollections(teamId: string): Promise<Collection[]> {
  const rows = await rowsSince(db.collections, teamId).toArray();
  return rows
    .filter(isListed)
    .filter(isKept)
    .sort((first, second) => first.value.title.localeCompare(second.value.title));
}

/** Reads a collection's videos, in the order that recipients see. */
export async function readItems(teamId: string, collectionId: string): Promise<CollectionItem[]> {
  const rows = await db.placements.where("value.collectionId").equals(collectionId).toArray();
  const placed = rows
    .filter(isListed)
    .filter((row) => row.teamId === teamId)
    .sort((first, second) => first.value.position - second.value.position || (first.id < second.id ? -1 : 1));
  const stacks = await Promise.all(placed.map(({ id }) => readStack(teamId, id)));
  return stacks.flatMap((versions, index) => {
    const newest = versions.at(-1);
    return newest ? [{ position: placed[index]?.value.position ?? 0, versions, newest }] : [];
  });
}

export async function createCollection(teamId: string, title: string, id = newId()): Promise<string> {
  const value = { ...parseInput(videoInput, { title }), createdAt: await serverNow() };
  const description = `Create ${await describe(teamId, value)}`;
  await enqueue(teamId, [
    { table: "collections", target: id, entry: { map: "collections", id, value }, description },
  ]);
  return id;
}

export function renameCollection(teamId: string, collectionId: string, title: string): Promise<void> {
  return enqueueEdits(teamId, "collections", [collectionId], parseInput(videoInput, { title }), "Rename");
}

/** Permanently deletes a collection and its links, and keeps its videos. */
export function removeCollection(teamId: string, collectionId: string): Promise<void> {
  return enqueueEdits(teamId, "collections", [collectionId], { removed: true }, "Delete");
}

async function setPosition(video: Video, position: number): Promise<void> {
  const { teamId } = video;
  const target = stackIdOf(video);
  const entry = newEdit(
    target,
    { position },
    (await db.placements.get([teamId, target]))?.edits ?? [],
    await serverNow(),
  );
  await enqueue(teamId, [
    { table: "placements", target, entry, description: `Move ${await describe(teamId, video.value)}` },
  ]);
}

/** Puts videos, with all their versions, at the end of a collection or, with null, in none. */
export function placeVideos(teamId: string, videos: Video[], collectionId: string | null): Promise<void> {
  return applyChange(teamId, { type: "place", stackIds: videos.map(stackIdOf), collectionId });
}

export function placeVideo(video: Video, collectionId: string | null): Promise<void> {
  return placeVideos(video.teamId, [video], collectionId);
}

/** Returns a video that was taken out of a collection to the position that it had. */
export function putBack({ newest, position }: CollectionItem, collectionId: string): Promise<void> {
  return write(async () => {
    await placeVideo(newest, collectionId);
    await setPosition(newest, position);
  });
}

/**
 * Swaps two neighbours. Only positions are written, so a move on one device never brings back a video that
 * another has taken out.
 */
export function swapItems(earlier: CollectionItem, later: CollectionItem): Promise<void> {
  return write(async () => {
    const gap = earlier.position === later.position ? 0.5 : 0;
    await setPosition(later.newest, earlier.position);
    await setPosition(earlier.newest, later.position + gap);
  });
}

export function addToCollection(teamId: string, collectionId: string, shareable: Shareable): Promise<void> {
  return write(async () => {
    const videoId = newId();
    await addVideo(teamId, videoId, shareable);
    const [video] = await readStack(teamId, videoId);
    await (video && placeVideo(video, collectionId));
  });
}
