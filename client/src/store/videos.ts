import type { CreatedLink } from "@reelpass/shared/api";
import { newId } from "@reelpass/shared/ids";
import type { LinkInput } from "@reelpass/shared/link-input";
import type { EmbedSource, VideoRecord } from "@reelpass/shared/records";
import { stackIdOf } from "@reelpass/shared/stacks";
import { sizeInContentKey } from "./content-key.ts";
import { db, exists, isListed, rowsSince, type Video, type VideoRow } from "./database.ts";
import { describe, enqueue, enqueueEdits } from "./outbox.ts";
import { requireSession, serverNow, serverSupports } from "./session.ts";
import { shareLinksOf } from "./share-links.ts";
import { applyChange, readMembers } from "./sharing.ts";
import { type ByteSource, newTransfer, type Transfer } from "./transfer.ts";
import { listUnsent } from "./unsent-videos.ts";

/** A video that could be shared. Only its title, page and key are ever synced. */
export interface Shareable {
  title: string;
  pageUrl?: string;
  /** Identifies the source, but not its bytes, which may have been replaced. */
  sourceKey: string;
  /** Identifies the source's current bytes, if they are known. */
  contentKey?: string;
  pageKey?: string;
  source: ByteSource | EmbedSource;
  poster?: Blob;
}

export function readVideo(teamId: string, videoId: string): Promise<VideoRow | undefined> {
  return db.videos.get([teamId, videoId]);
}

/** Reads every video in a team's library. */
export async function readVideos(teamId: string): Promise<Video[]> {
  return (await rowsSince(db.videos, teamId).toArray()).filter(isListed);
}

/** Finds a video by its id alone, since a notification or an email can link to any of the person's teams. */
export async function findInAnyTeam(videoId: string): Promise<Video | undefined> {
  const teamIds = await db.teams.toCollection().primaryKeys();
  return (await db.videos.bulkGet(teamIds.map((teamId) => [teamId, videoId]))).find(exists);
}

/** Reads the team's videos from one source or one page, newest first. */
export async function readVideosBy(
  teamId: string,
  field: "sourceKey" | "pageUrl",
  wanted: string,
): Promise<Video[]> {
  const rows = await db.videos.where(`value.${field}`).equals(wanted).toArray();
  return rows
    .filter(isListed)
    .filter((video) => video.teamId === teamId && !video.waiting.includes("removal"))
    .sort((first, second) => second.value.createdAt - first.value.createdAt);
}

/** Reads the team's copies of one source, newest first. Devices that were offline may each have made one. */
export function readCopies(teamId: string, sourceKey: string): Promise<Video[]> {
  return readVideosBy(teamId, "sourceKey", sourceKey);
}

/** Starts, or starts again, to get a video's bytes to the server. */
export async function startTransfer(teamId: string, videoId: string, source: ByteSource): Promise<void> {
  const media = (await readVideo(teamId, videoId))?.facts.media;
  const isReplacement =
    (await db.transfers.get(videoId))?.isReplacement ??
    (media?.status === "failed" && Boolean(media.duration));
  await db.transfers.put({ ...newTransfer(teamId, videoId, source), isReplacement });
}

/** Whether the transfer is of a recording, whose only copy is on this device. */
export function isRecording({ attemptId, videoId, recordedSeconds }: Transfer): boolean {
  return attemptId === videoId || recordedSeconds > 0;
}

/** Ends an upload. A video that never had a whole file goes with it, so that no link shows the part that arrived. */
export async function cancelUpload(transfer: Transfer): Promise<void> {
  const { teamId, videoId, isReplacement, uploadUrl } = transfer;
  const session = await requireSession();
  await db.transaction("rw", db.tables, async () => {
    if (isRecording(transfer)) {
      const unsent = await listUnsent((_, id) => id === videoId);
      await db.notices.add({ message: "The upload of a recording was cancelled.", changes: [], unsent });
    }
    if (!isReplacement) {
      await applyChange(teamId, {
        type: serverSupports(session, "trash") ? "trash" : "delete",
        videoIds: [videoId],
      });
    }
    await db.transfers.delete(videoId);
  });
  if (uploadUrl) {
    const headers = { "tus-resumable": "1.0.0", authorization: `Bearer ${session.deviceToken}` };
    // If this fails, the server drops the unfinished upload by itself after a week.
    fetch(uploadUrl, { method: "DELETE", headers }).catch((error) =>
      console.warn("The server was not told that the upload ended", error),
    );
  }
}

export async function addVideo(
  teamId: string,
  id: string,
  { source, poster, title, pageUrl, pageKey, sourceKey }: Shareable,
  stack?: Pick<VideoRecord, "stackId" | "stackedAt">,
): Promise<void> {
  const value = {
    title,
    ...(pageUrl && { pageUrl }),
    ...(pageKey && { pageKey }),
    ...stack,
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

/** Whether a new link may reuse this copy: not if it failed, or its bytes are only on another device. */
export async function isUsable({ id, facts }: Video): Promise<boolean> {
  const transfer = await db.transfers.get(id);
  return transfer
    ? transfer.hold?.kind !== "failed"
    : facts.media?.status === "ready" || facts.media?.status === "processing";
}

export async function contentKeyOfCopy({ id, value, facts }: Video): Promise<string | undefined> {
  const transfer = await db.transfers.get(id);
  if (transfer) {
    return transfer.contentKey;
  }
  // The first release can replace a failed video's bytes, and leaves the key as it was.
  const size = facts.media?.size;
  return value.contentKey && (!size || size === sizeInContentKey(value.contentKey))
    ? value.contentKey
    : undefined;
}

/** Finds the team's copy that is known to be the same video. Returns nothing when in doubt. */
async function findSameCopy(
  teamId: string,
  { source, sourceKey, contentKey }: Shareable,
): Promise<Video | undefined> {
  const copies = await readCopies(teamId, sourceKey);
  if (source.kind === "embed") {
    return copies[0];
  }
  for (const copy of copies) {
    if (contentKey && contentKey === (await contentKeyOfCopy(copy)) && (await isUsable(copy))) {
      return copy;
    }
  }
  return undefined;
}

/** Makes a link that plays this very file: it is pinned if the file is an older version. */
export async function linkToFile(video: Video, input: LinkInput): Promise<CreatedLink> {
  const newest = (await readMembers(video.teamId, stackIdOf(video))).findLast(isListed);
  const versions = input.versions ?? (newest?.id === video.id ? undefined : "pinned");
  return shareLinksOf(video.teamId).create({ videoId: video.id, ...input, versions });
}

/** Makes a link to the team's copy of the video, or to a new one if none is known to be the same. */
export async function share(
  teamId: string,
  shareable: Shareable,
  input: LinkInput,
): Promise<CreatedLink & { videoId: string }> {
  const copy = await findSameCopy(teamId, shareable);
  const videoId = copy?.id ?? newId();
  const link = await (copy
    ? linkToFile(copy, input)
    : shareLinksOf(teamId).create({ videoId, ...input }, () => addVideo(teamId, videoId, shareable)));
  return { ...link, videoId };
}

/** Stores the content key of a video's file. With no key, marks the content as unknown. */
export async function saveContentKey(teamId: string, videoId: string, contentKey = ""): Promise<void> {
  const video = (await readVideo(teamId, videoId))?.value;
  if (video && (video.contentKey ?? "") !== contentKey) {
    await enqueueEdits(teamId, "videos", [videoId], { contentKey }, "Record the file of");
  }
}

/** Deletes versions of one video for good. */
export async function removeVideo(teamId: string, ...videoIds: string[]): Promise<void> {
  await applyChange(teamId, { type: "delete", videoIds });
  await db.transfers.bulkDelete(videoIds);
}
