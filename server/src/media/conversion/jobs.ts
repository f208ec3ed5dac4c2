// The handlers of a video's jobs, each with the condition under which it still needs to run.

import { RECOGNITION_BYTES, recogniseContainer } from "@reelpass/shared/containers";
import type { JobHandler } from "../../platform/jobs/job-kinds.ts";
import { MissingFileError, readBytes } from "../../platform/storage/store.ts";
import { changeVideo, transitionVideo, updateVideo } from "../catalog/change-video.ts";
import { handleMissingFile, markFileFound } from "../catalog/missing-files.ts";
import { PictureTooLargeError } from "../catalog/picture-limit.ts";
import { findVideo, type Video } from "../catalog/videos.ts";
import { describeOriginal, describePartialUpload } from "./describe.ts";
import { extractCaptions, makePoster, makeThumbnails } from "./make-extras.ts";
import { convertWithFfmpeg, inspect, remux } from "./make-playable.ts";
import type { ConversionContext, ConversionNeeds } from "./needs.ts";

/** Detects the container again if needed: it is cleared when a video fails, to prevent downloads. */
async function withContainer(
  needs: ConversionNeeds,
  video: Video,
  uploadId: string,
): Promise<ConversionContext["video"]> {
  if (video.container) {
    return { ...video, uploadId, container: video.container };
  }
  const start = await readBytes(needs.media, uploadId, 0, Math.min(video.size ?? 0, RECOGNITION_BYTES) - 1);
  const container = await recogniseContainer(start).catch(() => {
    // It was a video when it was uploaded, so this is not the file that was stored.
    throw new MissingFileError();
  });
  await updateVideo(needs, video, { container });
  await markFileFound(needs.database, uploadId);
  return { ...video, uploadId, container };
}

/** Probes a video that became ready before its tracks were known. Its playable file is unchanged. */
async function describeReady(work: ConversionContext): Promise<void> {
  const { needs, video } = work;
  if (await describeOriginal(work)) {
    await changeVideo(needs, video, (change) => change.enqueue({ kind: "thumbnails", subjectId: video.id }));
  }
}

export function conversionJobs(needs: ConversionNeeds) {
  const { database } = needs;

  function onOriginal(
    isDue: (video: Video) => boolean,
    run: (work: ConversionContext) => Promise<void>,
  ): JobHandler {
    return async ({ subjectId, attempts }, signal) => {
      const found = await findVideo(database, subjectId);
      const key = found?.uploadId;
      if (!found || !key || !isDue(found)) {
        return;
      }
      try {
        await run({ needs, video: await withContainer(needs, found, key), attempts, signal });
      } catch (error) {
        if (error instanceof PictureTooLargeError) {
          // This leaves alone a video that became ready before there was a limit.
          await transitionVideo(needs, found, "fail", { error: error.message });
          return;
        }
        await (error instanceof MissingFileError
          ? handleMissingFile(needs, found, key)
          : Promise.reject(error));
      }
    };
  }

  const preview: JobHandler = async ({ subjectId }) => {
    const video = await findVideo(database, subjectId);
    if (video?.status === "uploading" && video.uploadId && !video.source) {
      await describePartialUpload(needs, video);
    }
  };
  const isProcessing = ({ status }: Video) => status === "processing";
  const isReady = ({ status }: Video) => status === "ready";
  return {
    preview,
    inspect: onOriginal(isProcessing, inspect),
    remux: onOriginal(isProcessing, remux),
    convert: onOriginal(isProcessing, convertWithFfmpeg),
    describe: onOriginal(isReady, describeReady),
    poster: onOriginal((video) => isReady(video) && !video.posterKey, makePoster),
    thumbnails: onOriginal(isReady, makeThumbnails),
    captions: onOriginal((video) => isReady(video) || isProcessing(video), extractCaptions),
  };
}
