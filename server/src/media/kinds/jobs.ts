// The handlers of a video's jobs, each with the condition under which it still needs to run.

import type { Container } from "@reelpass/shared/containers";
import type { Kind } from "@reelpass/shared/kinds";
import type { JobHandler } from "../../platform/jobs/job-kinds.ts";
import { MissingFileError } from "../../platform/storage/store.ts";
import {
  changeVideo,
  isUnchangedSince,
  transitionVideo,
  updateVideo,
  writeColumns,
} from "../catalog/change-video.ts";
import { DAMAGED, OtherKindError, RefusedFileError } from "../catalog/file-errors.ts";
import { dropFiles } from "../catalog/files.ts";
import { handleMissingFile, markFileFound } from "../catalog/missing-files.ts";
import { recogniseStored } from "../catalog/recognise-stored.ts";
import { findVideo, type Video } from "../catalog/videos.ts";
import { describePartialUpload } from "../conversion/describe.ts";
import type { ConversionContext, ConversionNeeds } from "../conversion/needs.ts";
import { KIND_JOBS, type KindJobs } from "./kind-jobs.ts";

/** The containers that have another name for another kind. A download takes its extension from that name. */
const CONTAINER_FOR_KIND: Partial<Record<Kind, Partial<Record<Container, Container>>>> = {
  audio: { mp4: "m4a", m4v: "m4a", ogv: "ogg" },
  video: { m4a: "mp4", m4b: "mp4", ogg: "ogv" },
};

/** Detects the container again if needed: it is cleared when a video fails, to prevent downloads. */
async function withContainer(
  needs: ConversionNeeds,
  video: Video,
  uploadId: string,
): Promise<ConversionContext["video"]> {
  if (video.container) {
    return { ...video, uploadId, container: video.container };
  }
  const container = await recogniseStored(needs.media, uploadId, video.size ?? 0).catch((error) => {
    // It was recognised when it was uploaded, so this is not the file that was stored.
    throw error instanceof RefusedFileError ? new MissingFileError() : error;
  });
  await updateVideo(needs, video, { container });
  await markFileFound(needs.database, uploadId);
  return { ...video, uploadId, container };
}

/** Runs a kind's step. If the file turns out to be of another kind, that kind inspects it instead. */
async function runStep(work: ConversionContext, step: Exclude<keyof KindJobs, "pages">): Promise<void> {
  const { needs, video } = work;
  try {
    await KIND_JOBS[video.kind][step]?.(work);
  } catch (error) {
    if (!(error instanceof OtherKindError)) {
      throw error;
    }
    const container = CONTAINER_FOR_KIND[error.kind]?.[video.container] ?? video.container;
    const columns = { kind: error.kind, container, source: null, streamId: null, originalType: null };
    await changeVideo(needs, video, async (change, current) => {
      if (isUnchangedSince(current, video)) {
        await dropFiles(change, (file) => file.and({ videoId: video.id, kind: "segment" }));
        await writeColumns(change, video.id, columns);
      }
    });
    await KIND_JOBS[error.kind].inspect({ ...work, video: { ...video, ...columns } }).catch((cause) => {
      throw cause instanceof OtherKindError ? new RefusedFileError(DAMAGED, { cause }) : cause;
    });
  }
}

export function conversionJobs(needs: ConversionNeeds) {
  const { database } = needs;

  function onOriginal(isDue: (video: Video) => boolean, step: Parameters<typeof runStep>[1]): JobHandler {
    return async ({ subjectId, attempts }, signal) => {
      const found = await findVideo(database, subjectId);
      const key = found?.uploadId;
      if (!found || !key || !isDue(found)) {
        return;
      }
      try {
        await runStep({ needs, video: await withContainer(needs, found, key), attempts, signal }, step);
      } catch (error) {
        if (error instanceof RefusedFileError) {
          needs.log.info({ err: error, videoId: found.id, step }, "a file cannot be read");
          // This leaves alone a video that is ready, and only lacks an extra such as its poster.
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
    inspect: onOriginal(isProcessing, "inspect"),
    remux: onOriginal(isProcessing, "remux"),
    convert: onOriginal(isProcessing, "convert"),
    smallerCopy: onOriginal((video) => isReady(video) && !video.trashId, "smallerCopy"),
    describe: onOriginal(isReady, "describe"),
    poster: onOriginal((video) => isReady(video) && !video.posterKey, "poster"),
    thumbnails: onOriginal(isReady, "thumbnails"),
    captions: onOriginal((video) => isReady(video) || isProcessing(video), "captions"),
  };
}
