import { videoInput } from "@reelpass/shared/account-input";
import type { CreatedLink } from "@reelpass/shared/api";
import { parseInput } from "@reelpass/shared/fields";
import { newId } from "@reelpass/shared/ids";
import type { LinkInput } from "@reelpass/shared/link-input";
import type { EmbedSource } from "@reelpass/shared/records";
import { type ByteSource, newTransfer } from "../transfer/transfer.ts";
import { db, isListed, type Video } from "./database.ts";
import { describe, enqueue, enqueueEdits } from "./outbox.ts";
import { serverNow } from "./session.ts";
import { shareLinksOf } from "./share-links.ts";

/** A video that could be shared. Only its title, page and key are ever synced. */
export interface Shareable {
  title: string;
  pageUrl?: string;
  sourceKey?: string;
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
  { source, poster, ...details }: Shareable,
): Promise<void> {
  const { title, pageUrl, sourceKey } = details;
  const value = {
    title,
    ...(pageUrl && { pageUrl }),
    ...(sourceKey && { sourceKey }),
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

/** Makes a link to `copy`, or to a new video if there is none. */
export async function share(
  teamId: string,
  shareable: Shareable,
  input: LinkInput,
  copy?: Video,
): Promise<CreatedLink & { videoId: string }> {
  const videoId = copy?.id ?? newId();
  const link = await shareLinksOf(teamId).create({ videoId, ...input }, async () => {
    if (!copy) {
      await addVideo(teamId, videoId, shareable);
    }
  });
  return { ...link, videoId };
}

export function renameVideo(teamId: string, videoId: string, title: string): Promise<void> {
  return enqueueEdits(teamId, "videos", [videoId], parseInput(videoInput, { title }), "Rename");
}

export async function removeVideo(teamId: string, videoId: string): Promise<void> {
  await enqueueEdits(teamId, "videos", [videoId], { removed: true }, "Delete");
  await db.transfers.delete(videoId);
}
