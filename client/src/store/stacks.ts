import { newId } from "@reelpass/shared/ids";
import { afterAll, inVersionOrder, ownStack, stackedAtOf, stackIdOf } from "@reelpass/shared/stacks";
import { isExpired } from "@reelpass/shared/time";
import type { Collection, Link, Video } from "./database.ts";
import { db, isListed } from "./database.ts";
import { enqueueEdits, write } from "./outbox.ts";
import { serverNow } from "./session.ts";
import { readLinks } from "./share-links.ts";
import type { Shareable } from "./videos.ts";
import { addVideo } from "./videos.ts";

// Versions, with no network: each is one field of a video's record.

/** A stack's versions, oldest first. */
export async function readStack(teamId: string, stackId: string): Promise<Video[]> {
  const rows = [
    await db.videos.get([teamId, stackId]),
    ...(await db.videos.where("value.stackId").equals(stackId).toArray()),
  ];
  const versions = rows
    .filter(isListed)
    .filter((video) => video.teamId === teamId && stackIdOf(video) === stackId);
  return inVersionOrder([...new Map(versions.map((video) => [video.id, video])).values()]);
}

async function requireVideo(teamId: string, videoId: string): Promise<Video> {
  const video = await db.videos.get([teamId, videoId]);
  if (!isListed(video)) {
    throw new Error("This video has been deleted.");
  }
  return video;
}

async function nextInStackOf(
  teamId: string,
  videoId: string,
): Promise<{ stackId: string; stackedAt: number }> {
  const stackId = stackIdOf(await requireVideo(teamId, videoId));
  return {
    stackId,
    stackedAt: afterAll((await readStack(teamId, stackId)).map(stackedAtOf), await serverNow()),
  };
}

export function addVersion(teamId: string, versionOf: string, shareable: Shareable): Promise<string> {
  return write(async () => {
    const videoId = newId();
    await addVideo(teamId, videoId, shareable, await nextInStackOf(teamId, versionOf));
    return videoId;
  });
}

/** Makes these videos, in their order, the newest versions of another. */
export function stackVideos(teamId: string, videoIds: string[], versionOf: string): Promise<void> {
  return write(async () => {
    for (const videoId of videoIds) {
      await enqueueEdits(teamId, "videos", [videoId], await nextInStackOf(teamId, versionOf), "Stack");
    }
  });
}

/** It takes the links that were made for it along, and is in no collection. */
export function unstackVideo(teamId: string, videoId: string): Promise<void> {
  return enqueueEdits(teamId, "videos", [videoId], ownStack(), "Unstack");
}

/** The collection that a stack is in. */
export async function readCollectionOf(teamId: string, stackId: string): Promise<Collection | undefined> {
  const collectionId = (await db.placements.get([teamId, stackId]))?.value?.collectionId;
  const collection = collectionId ? await db.collections.get([teamId, collectionId]) : undefined;
  return isListed(collection) ? collection : undefined;
}

/** The open links that would show a new version of this video, its own first and newest first. */
export async function readFollowingLinks(video: Video): Promise<Link[]> {
  const { teamId } = video;
  const stackId = stackIdOf(video);
  const now = await serverNow();
  const targets = [
    ...(await readStack(teamId, stackId)).toReversed(),
    await readCollectionOf(teamId, stackId),
  ];
  const links = await Promise.all(targets.map((target) => (target ? readLinks(teamId, target.id) : [])));
  return links
    .flat()
    .filter(
      ({ value, waiting }) =>
        value.versions !== "pinned" && !isExpired(value, now) && !waiting.includes("removal"),
    );
}
