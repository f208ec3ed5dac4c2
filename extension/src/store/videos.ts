import { videoInput } from "@reelpass/shared/account-input";
import type { CreatedLink } from "@reelpass/shared/api";
import { parseInput } from "@reelpass/shared/fields";
import { newId } from "@reelpass/shared/ids";
import type { LinkInput } from "@reelpass/shared/link-input";
import type { EmbedSource } from "@reelpass/shared/records";
import { db, isListed, type Video } from "./database.ts";
import { describe, enqueue, enqueueEdits } from "./outbox.ts";
import { serverNow } from "./session.ts";
import { shareLinksOf } from "./share-links.ts";
import { type ByteSource, newTransfer } from "./transfer.ts";

/** A video that could be shared. Only its title, page and key are ever synced. */
export interface Shareable {
  title: string;
  pageUrl?: string;
  sourceKey: string;
  duration?: number | null;
  source: ByteSource | EmbedSource;
  poster?: Blob;
}

/** The team's copies of one source, newest first. Devices that were apart may each have made one. */
export async function readCopies(teamId: string, sourceKey: string): Promise<Video[]> {
  const rows = await db.videos.where("value.sourceKey").equals(sourceKey).toArray();
  return rows
    .filter(isListed)
    .filter((video) => video.teamId === teamId && !video.waiting.includes("removal"))
    .sort((first, second) => second.value.createdAt - first.value.createdAt);
}

/** Starts, or starts again, to get a video's bytes to the server. */
export async function startTransfer(teamId: string, videoId: string, source: ByteSource): Promise<void> {
  await db.transfers.put(newTransfer(teamId, videoId, source));
}

async function addVideo(
  teamId: string,
  id: string,
  { source, poster, title, pageUrl, sourceKey }: Shareable,
): Promise<void> {
  const value = {
    title,
    ...(pageUrl && { pageUrl }),
    sourceKey,
    createdAt: await serverNow(),
    source: source.kind === "embed" ? source : { kind: "upload" as const },
  };
  const description = `Add ${await describe(teamId, value)}`;
  await enqueue(teamId, [{ table: "videos", target: id, entry: { map: "videos", id, value }, description }]);
  if (source.kind !== "embed") {
    await startTransfer(teamId, id, source);
  }
  if (poster) {
    await db.posters.put({ videoId: id, teamId, image: poster });
  }
}

/** The copy that a new link can point at. One of another length is of an earlier file at the same address. */
async function findUsableCopy(
  teamId: string,
  { source, sourceKey, duration }: Shareable,
): Promise<Video | undefined> {
  const [copy] = await readCopies(teamId, sourceKey);
  const media = copy?.facts.media;
  if (!copy || (await db.transfers.get(copy.id))) {
    return copy;
  }
  const hasChanged = duration && media?.duration && Math.abs(duration - media.duration) > 0.5;
  return source.kind === "recording" || media?.status === "failed" || hasChanged ? undefined : copy;
}

/** Makes a link to the team's copy of the video, or to a new one if there is none or a fresh one is wanted. */
export async function share(
  teamId: string,
  shareable: Shareable,
  input: LinkInput,
  { isFresh = false } = {},
): Promise<CreatedLink> {
  const copy = isFresh ? undefined : await findUsableCopy(teamId, shareable);
  const videoId = copy?.id ?? newId();
  return shareLinksOf(teamId).create({ videoId, ...input }, async () => {
    if (!copy) {
      await addVideo(teamId, videoId, shareable);
    }
  });
}

export function renameVideo(teamId: string, videoId: string, title: string): Promise<void> {
  return enqueueEdits(teamId, "videos", [videoId], parseInput(videoInput, { title }), "Rename");
}

export async function removeVideo(teamId: string, videoId: string): Promise<void> {
  await enqueueEdits(teamId, "videos", [videoId], { removed: true }, "Delete");
  await db.transfers.delete(videoId);
}
