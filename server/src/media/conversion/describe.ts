// Finds out what a video's original holds. From then on it can be streamed, even if it is still arriving.

import type { Container } from "@reelpass/shared/containers";
import { CONTAINERS, RECOGNITION_BYTES, recogniseContainer } from "@reelpass/shared/containers";
import { DAY, SECOND } from "@reelpass/shared/time";
import { hashToken } from "../../platform/passwords/hash-token.ts";
import { readArrivedBytes } from "../../platform/storage/store.ts";
import { changeVideo, writeColumns } from "../catalog/change-video.ts";
import { OtherKindError } from "../catalog/file-errors.ts";
import { dropFiles } from "../catalog/files.ts";
import type { Source } from "../catalog/source.ts";
import type { Video } from "../catalog/videos.ts";
import { isSoundOnly } from "../ffmpeg/picture-track.ts";
import { probe } from "../ffmpeg/probe.ts";
import { type Description, readSource } from "../ffmpeg/read-source.ts";
import { FfmpegError } from "../ffmpeg/run-ffmpeg.ts";
import type { ConversionContext, ConversionNeeds } from "./needs.ts";

/** Increment it when segments are encoded differently, so that old and new ones are never joined. */
const STREAM_FORMAT_VERSION = 1;
const MAX_STREAM_SECONDS = DAY / SECOND;

async function readDescription(
  { ffmpegFinder, originals }: ConversionNeeds,
  video: Video,
  container: Container,
  signal: AbortSignal,
): Promise<Description | undefined> {
  const ffmpeg = await ffmpegFinder.find();
  if (!ffmpeg?.ffprobe) {
    return undefined;
  }
  const original = await originals.open(video, container, { waits: false });
  const found = await probe(
    ffmpeg.ffprobe,
    original.input,
    AbortSignal.any([signal, original.failed]),
  ).finally(original.close);
  // What an earlier release made ready as a video stays one.
  if (video.status !== "ready" && isSoundOnly(found)) {
    throw new OtherKindError("audio");
  }
  return readSource(found, container, ffmpeg);
}

async function storeDescription(
  needs: ConversionNeeds,
  seen: Video,
  { source, ...notes }: Description,
): Promise<void> {
  const { duration, picture } = source;
  const json = JSON.stringify(source);
  const canStream = duration > 0 && duration <= MAX_STREAM_SECONDS;
  const streamId = canStream
    ? hashToken(`${STREAM_FORMAT_VERSION} ${seen.uploadId} ${json}`).slice(0, 12)
    : null;
  await changeVideo(needs, seen, async (change, video) => {
    // What was read from part of an upload never replaces what was read from all of it.
    if (
      video.uploadId !== seen.uploadId ||
      video.source === json ||
      (seen.status === "uploading" && video.source)
    ) {
      return;
    }
    await dropFiles(change, (file) => file.and({ videoId: video.id, kind: "segment" }));
    const { width, height, frameRate } = picture;
    // A video that is ready has the measures of its playable file.
    const measures = video.status !== "ready" && {
      width,
      height,
      frameRate,
      duration: duration > 0 ? duration : null,
    };
    await writeColumns(change, video.id, { source: json, streamId, ...notes, ...measures });
  });
}

/** Probes a complete upload and stores its tracks. Returns undefined if ffprobe is missing or cannot read it. */
export async function describeOriginal({
  needs,
  video,
  attempts,
  signal,
}: ConversionContext): Promise<Source | undefined> {
  const description = await readDescription(needs, video, video.container, signal).catch((err) => {
    // This does not fail the video: whether it can be played is decided without the description.
    if (err instanceof FfmpegError && (err.fault === "input" || (err.fault === "unclear" && attempts > 1))) {
      return needs.log.info({ err, videoId: video.id }, "ffprobe cannot read a video");
    }
    throw err;
  });
  if (description) {
    await storeDescription(needs, video, description);
  }
  if (description?.source.texts.length || description?.startTimecode) {
    await changeVideo(needs, video, (change) => change.enqueue({ kind: "captions", subjectId: video.id }));
  }
  return description?.source;
}

/** Probes a video that became ready before its tracks were known. Its playable file is unchanged. */
export async function describeReady(work: ConversionContext): Promise<void> {
  const { needs, video } = work;
  if (await describeOriginal(work)) {
    await changeVideo(needs, video, (change) => change.enqueue({ kind: "thumbnails", subjectId: video.id }));
  }
}

/**
 * Tries to describe a video that is still uploading. A failure is only logged: it is expected until the index
 * and the first seconds have arrived, and the upload's next progress triggers a retry.
 */
export async function describePartialUpload(needs: ConversionNeeds, video: Video): Promise<void> {
  try {
    const container = await recogniseContainer(
      await readArrivedBytes(needs.media, video.uploadId ?? "", RECOGNITION_BYTES),
    );
    // Other containers state no duration, or state it only at their end.
    if (["mov", "matroska"].includes(CONTAINERS[container].demuxer)) {
      // Not the job's signal: each step of progress replaces the job, and none would ever finish.
      const description = await readDescription(needs, video, container, AbortSignal.timeout(10 * SECOND));
      if (description && video.size === null) {
        // All that ffprobe can tell of a growing file is how much has come.
        description.source.duration = video.duration ?? 0;
      }
      if (description && description.source.duration > 0) {
        await storeDescription(needs, video, description);
      }
    }
  } catch (err) {
    needs.log.debug({ err, videoId: video.id }, "an upload cannot be watched yet");
  }
}
