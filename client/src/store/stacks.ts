import { videoInput } from "@reelpass/shared/account-input";
import { parseInput } from "@reelpass/shared/fields";
import { newId } from "@reelpass/shared/ids";
import type { LinkInput } from "@reelpass/shared/link-input";
import { afterAll, stackedAtOf, stackIdOf } from "@reelpass/shared/stacks";
import { type Collection, db, isKept, isListed, type Link, type Video } from "./database.ts";
import { enqueueEdits, write } from "./outbox.ts";
import { requireSession, serverNow } from "./session.ts";
import { shareLinksOf, summarise } from "./share-links.ts";
import { applyChange, previewChange, readLinks, readMembers } from "./sharing.ts";
import { addVideo, readVideo, type Shareable } from "./videos.ts";

// Versions work offline, because a video's stack is a field of its own record.

/** A stack's versions, oldest first. */
export async function readStack(teamId: string, stackId: string): Promise<Video[]> {
  return (await readMembers(teamId, stackId)).filter(isListed);
}

/** Reads a video and its stack's versions. A video that is not in the library has no versions. */
export async function readWithVersions(teamId: string, videoId: string) {
  const video = await readVideo(teamId, videoId);
  return { video, versions: isListed(video) ? await readStack(teamId, stackIdOf(video)) : [] };
}

async function requireVideo(teamId: string, videoId: string): Promise<Video> {
  const video = await readVideo(teamId, videoId);
  if (!isListed(video) || !isKept(video)) {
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
    stackedAt: afterAll((await readMembers(teamId, stackId)).map(stackedAtOf), await serverNow()),
  };
}

export function addVersion(
  teamId: string,
  versionOf: string,
  shareable: Shareable,
  videoId = newId(),
): Promise<string> {
  return write(async () => {
    await addVideo(teamId, videoId, shareable, await nextInStackOf(teamId, versionOf));
    return videoId;
  });
}

/** Makes these videos, in their order, the newest versions of another. Only `followLinks` come to show that one. */
export function stackVideos(
  teamId: string,
  videoIds: string[],
  versionOf: string,
  followLinks?: string[],
): Promise<void> {
  return write(async () => {
    const stackId = stackIdOf(await requireVideo(teamId, versionOf));
    await applyChange(teamId, { type: "move", videoIds, stackId, followLinks });
  });
}

/** Makes a version a separate video, in no collection. Only the links that are pinned to it move with it. */
export function unstackVideo(teamId: string, videoId: string): Promise<void> {
  return applyChange(teamId, { type: "move", videoIds: [videoId], stackId: null });
}

/** Renames every version of a stack, those in the trash too, so that a restore brings back no old title. */
export function renameStack(teamId: string, stackId: string, title: string): Promise<void> {
  return write(async () => {
    const ids = (await readMembers(teamId, stackId)).map(({ id }) => id);
    await enqueueEdits(teamId, "videos", ids, parseInput(videoInput, { title }), "Rename");
  });
}

/** The collection that a stack is in. */
export async function readCollectionOf(teamId: string, stackId: string): Promise<Collection | undefined> {
  const collectionId = (await db.placements.get([teamId, stackId]))?.value?.collectionId;
  const collection = collectionId ? await db.collections.get([teamId, collectionId]) : undefined;
  return isListed(collection) ? collection : undefined;
}

const newestFirst = (first: Link, second: Link) => second.value.createdAt - first.value.createdAt;
const isGuarded = ({ value }: Link) => Boolean(value.password || value.audience);

/**
 * Chooses the link for a new version: an existing one that will show it (`following`), or else a new one. If a link
 * with a password or an audience will not show it, the chosen link is protected too (a new one copies `guarded`).
 */
export async function readNextLink(video: Video): Promise<{ following?: Link; guarded?: Link }> {
  const { teamId } = video;
  const change = { type: "addVersion", stackId: stackIdOf(video), videoId: newId() } as const;
  const { effects, videos, collections } = await previewChange(teamId, change);
  const showing = new Set(effects.map(({ linkId }) => linkId));
  const lists = await Promise.all(
    [...videos.keys(), ...collections.keys()].map((id) => readLinks(teamId, id)),
  );
  const links = lists.flat().sort(newestFirst);
  const own = links.filter(({ id, value }) => showing.has(id) && !value.showsCollection);
  const guarded = links.find((link) => isGuarded(link) && (own.length === 0 || !showing.has(link.id)));
  const following = guarded ? own.find(isGuarded) : own[0];
  return following ? { following } : { guarded };
}

/** Adds a version, and gives a link that shows it. `input` is for a new link, if one is needed. */
export async function shareVersion(
  earlier: Video,
  shareable: Shareable,
  input: LinkInput,
): Promise<{ videoId: string; url: string }> {
  const { teamId, id } = earlier;
  const { following, guarded } = await readNextLink(earlier);
  const videoId = newId();
  const add = async () => void (await addVersion(teamId, id, shareable, videoId));
  if (following) {
    await add();
    return { videoId, url: summarise(following, await requireSession()).url };
  }
  const { url } = await shareLinksOf(teamId).create({ videoId, ...input, protectLike: guarded?.id }, add);
  return { videoId, url };
}
