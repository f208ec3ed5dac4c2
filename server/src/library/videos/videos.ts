import type { VideoSummary } from "@reelpass/shared/api";
import { retryVideo } from "../../media/catalog/missing-files.ts";
import { fitsQuota, overQuota, quotaOf } from "../../media/catalog/quota.ts";
import { type CatalogNeeds, storeFile } from "../../media/catalog/store-file.ts";
import { findVideo, readVideo } from "../../media/catalog/videos.ts";
import type { Settings } from "../../platform/config/settings.ts";
import { ApiError, notFound } from "../../platform/http/api-error.ts";
import type { DocumentWriter } from "../links/write-document.ts";
import { describeVideo } from "./list-videos.ts";

export interface VideoNeeds extends CatalogNeeds, DocumentWriter {
  settings: Pick<Settings, "teamQuota">;
}

const JPEG_START = Buffer.from([0xff, 0xd8, 0xff]);

export async function retryFailedVideo(needs: VideoNeeds, videoId: string): Promise<VideoSummary> {
  const video = await readVideo(needs.database, videoId);
  if (!(await retryVideo(needs, video))) {
    throw video.status === "failed" && !video.uploadId
      ? new ApiError(409, "noFile", "The server has no file for this video. Upload it again.")
      : new ApiError(409, "notFailed", "Only a video that has failed can be tried again.");
  }
  return describeVideo({ sql: needs.database.sql, teamId: video.teamId, now: needs.now() }, videoId);
}

export async function setPoster(needs: VideoNeeds, videoId: string, image: unknown): Promise<void> {
  if (!Buffer.isBuffer(image) || !image.subarray(0, 3).equals(JPEG_START)) {
    throw new ApiError(415, "notJpeg", "The poster must be a JPEG image.");
  }
  const video = await readVideo(needs.database, videoId);
  const teamQuota = await quotaOf(needs.database.sql, video.teamId, needs.settings);
  const isStored = await storeFile(
    needs,
    video,
    { kind: "poster", content: image },
    (change, current, size) => fitsQuota(change, teamQuota, size, current.posterSize ?? 0),
  );
  if (!isStored) {
    throw (await findVideo(needs.database, videoId)) ? overQuota("poster", teamQuota) : notFound("video");
  }
}
