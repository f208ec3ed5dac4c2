// Whether an upload may start, and what its progress and its end mean for the video.

import { InputError } from "@reelpass/shared/fields";
import { formatBytes } from "@reelpass/shared/format";
import { LIMITS } from "@reelpass/shared/limits";
import { MOST_BYTES_AHEAD } from "@reelpass/shared/send-ahead";
import { SECOND } from "@reelpass/shared/time";
import type { Upload } from "@tus/server";
import type { Logger } from "pino";
import type { Settings } from "../../platform/config/settings.ts";
import type { TeamChange } from "../../platform/db/team/change-team.ts";
import { ApiError, notFound } from "../../platform/http/api-error.ts";
import { waitForJob } from "../../platform/jobs/queue.ts";
import { DiskFullError, type DiskSpace } from "../../platform/storage/disk-space.ts";
import { videoIdOfKey } from "../../platform/storage/keys.ts";
import { MissingFileError } from "../../platform/storage/store.ts";
import {
  applyTransition,
  changeVideo,
  isUnchangedSince,
  transitionVideo,
  writeColumns,
} from "../catalog/change-video.ts";
import { RefusedFileError } from "../catalog/file-errors.ts";
import { addFile, deleteDroppedFiles, listFiles } from "../catalog/files.ts";
import { fitsQuota, overQuota, quotaOf } from "../catalog/quota.ts";
import { recogniseStored } from "../catalog/recognise-stored.ts";
import { type CatalogNeeds, storeFile } from "../catalog/store-file.ts";
import { embedOf, readVideo, type Video } from "../catalog/videos.ts";

/** Most files are inspected in milliseconds, so most uploads end with their video playable. */
const WAIT_FOR_INSPECTION = 5 * SECOND;

const EAGER_PREVIEW_BYTES = 128_000_000;
const MAX_PIECES_AHEAD = MOST_BYTES_AHEAD / LIMITS.uploadChunkBytes;

export interface UploadNeeds extends CatalogNeeds {
  log: Logger;
  space: DiskSpace;
  settings: Pick<Settings, "maxVideoSize" | "teamQuota" | "publicUrl">;
}

export async function videoOfUpload({ database }: UploadNeeds, uploadId: string): Promise<Video> {
  const video = await readVideo(database, videoIdOfKey(uploadId));
  if (video.uploadId !== uploadId) {
    throw notFound("upload");
  }
  return video;
}

/** Charges a growing upload's bytes to the quota. Fails the upload, and returns false, if they do not fit. */
async function growOriginal(
  { settings }: UploadNeeds,
  change: TeamChange,
  video: Video,
  size: number,
): Promise<boolean> {
  const quota = await quotaOf(change.sql, change.teamId, settings);
  const fits = await fitsQuota(change, quota, size, video.uploadedBytes);
  await (fits
    ? change.sql.updateTable("files").set({ size }).where("key", "=", video.uploadId).execute()
    : applyTransition(change, video, "refuseUpload", { error: overQuota("video", quota).message }));
  return fits;
}

/**
 * Validates and records a new upload. A file that is still being written may state its duration instead of
 * its size, so that it can be watched meanwhile.
 */
export async function beginUpload(needs: UploadNeeds, { id, size, metadata }: Upload): Promise<void> {
  const { maxVideoSize } = needs.settings;
  if (size === 0) {
    throw new ApiError(400, "emptyFile", "The file is empty.");
  }
  const seconds = Number(metadata?.duration);
  const stated = size === undefined && {
    duration: seconds > 0 && seconds <= LIMITS.commentSeconds ? seconds : null,
  };
  await needs.media.checkPresent();
  const seen = await readVideo(needs.database, videoIdOfKey(id));
  // An earlier attempt's bytes are about to be dropped.
  const fitsDisk = await needs.space.couldFit((size ?? 0) - seen.uploadedBytes);
  await changeVideo(needs, seen, async (change, video) => {
    const columns = { uploadId: id, size: size ?? null, uploadedAt: change.now, ...stated };
    if (embedOf(video) || !(await applyTransition(change, video, "startUpload", columns))) {
      throw new ApiError(409, "alreadyUploaded", "This video is already on the server.");
    }
    if (size && size > maxVideoSize) {
      const sizes = `${formatBytes(size)}, over this server's limit of ${formatBytes(maxVideoSize)}`;
      throw new ApiError(413, "tooLarge", `The video is ${sizes}.`);
    }
    const teamQuota = await quotaOf(change.sql, change.teamId, needs.settings);
    if (!(await fitsQuota(change, teamQuota, size ?? 1))) {
      throw overQuota("video", teamQuota);
    }
    // Last, since it is the only refusal that is worth retrying.
    if (!fitsDisk) {
      throw new DiskFullError();
    }
    await addFile(change, { key: id, videoId: video.id, kind: "original", size: size ?? 0 });
  });
}

export async function recordUploadProgress(needs: UploadNeeds, { id, offset }: Upload): Promise<void> {
  const video = await videoOfUpload(needs, id);
  if (video.status === "uploading" && offset > video.uploadedBytes) {
    await changeVideo(needs, video, async (change, current) => {
      const isNews = isUnchangedSince(current, video) && offset > current.uploadedBytes;
      if (isNews && (current.size !== null || (await growOriginal(needs, change, current, offset)))) {
        await writeColumns(change, video.id, { uploadedBytes: offset, uploadedAt: change.now });
        if (!current.source && isTimeToPreview(current.uploadedBytes, offset)) {
          await change.enqueue({ kind: "preview", subjectId: video.id });
        }
      }
    });
  }
}

/**
 * Whether to probe an upload again. Some files are unreadable until complete, so attempts back off to one for
 * each doubling.
 */
function isTimeToPreview(before: number, after: number): boolean {
  return before < EAGER_PREVIEW_BYTES || Math.floor(Math.log2(after)) > Math.floor(Math.log2(before));
}

/** Keeps a piece from near the file's end, its index, so that the file can be read before the rest is here. */
export async function storePieceAhead(
  needs: UploadNeeds,
  uploadId: string,
  offset: number,
  content: Buffer,
): Promise<void> {
  const video = await videoOfUpload(needs, uploadId);
  const size = video.size ?? 0;
  if (content.length === 0) {
    throw new InputError("The body must hold the piece, as application/offset+octet-stream");
  }
  if (offset + content.length > size || offset < size - MOST_BYTES_AHEAD) {
    throw new InputError(`The piece must lie within the last ${formatBytes(MOST_BYTES_AHEAD)} of the file`);
  }
  await storeFile(needs, video, { kind: "ahead", name: String(offset), content }, async (change, current) => {
    const others = (await listFiles(change.sql, video.id, "ahead")).filter(
      ({ name }) => name !== String(offset),
    );
    const isWanted =
      current.uploadId === uploadId && current.status === "uploading" && others.length < MAX_PIECES_AHEAD;
    if (isWanted) {
      await change.enqueue({ kind: "preview", subjectId: video.id });
    }
    return isWanted;
  });
}

export async function finishUpload(needs: UploadNeeds, upload: Upload): Promise<void> {
  const { id, offset } = upload;
  const video = await videoOfUpload(needs, id);
  if (video.status !== "uploading") {
    return;
  }
  const container = await recogniseStored(needs.media, id, offset).catch(async (error) => {
    if (error instanceof RefusedFileError) {
      await transitionVideo(needs, video, "refuseUpload", { error: error.message });
      await deleteDroppedFiles(needs);
      throw new ApiError(415, "notVideo", error.message);
    }
    // A crash can leave S3 with every part and no file. The client then has to start again.
    if (error instanceof MissingFileError) {
      await transitionVideo(needs, video, "abandonUpload");
    }
    throw error;
  });
  const isOverQuota = await changeVideo(needs, video, async (change, current) => {
    if (!isUnchangedSince(current, video)) {
      return false;
    }
    const fits = current.size !== null || (await growOriginal(needs, change, current, offset));
    return !(
      fits &&
      (await applyTransition(change, current, "finishUpload", {
        container,
        size: offset,
        uploadedBytes: offset,
      }))
    );
  });
  if (isOverQuota) {
    throw overQuota("video", await quotaOf(needs.database.sql, video.teamId, needs.settings));
  }
  await waitForJob(needs.database, { kind: "inspect", subjectId: video.id }, WAIT_FOR_INSPECTION);
}

export async function cancelUpload(needs: UploadNeeds, uploadId: string): Promise<void> {
  if (!(await transitionVideo(needs, await videoOfUpload(needs, uploadId), "abandonUpload"))) {
    throw new ApiError(409, "alreadyUploaded", "The upload has finished. Delete the video instead.");
  }
}
