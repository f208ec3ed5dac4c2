// Takes a version's fingerprints for the pairs that wait for them, and stores them as one of its files.

import { stat } from "node:fs/promises";
import type { JobRow, Sql } from "../../platform/db/tables.ts";
import type { TeamChange } from "../../platform/db/team/change-team.ts";
import { finishJob } from "../../platform/jobs/queue.ts";
import { withScratchFile } from "../../platform/storage/scratch.ts";
import { MissingFileError } from "../../platform/storage/store.ts";
import { changeVideo, isUnchangedSince } from "../catalog/change-video.ts";
import {
  advancePair,
  findFingerprint,
  listPairs,
  publishMap,
  readPairedVideos,
} from "../catalog/cut-maps.ts";
import { handleMissingFile } from "../catalog/missing-files.ts";
import { PictureTooLargeError } from "../catalog/picture-limit.ts";
import { sourceOf } from "../catalog/source.ts";
import { storeFile } from "../catalog/store-file.ts";
import { findVideo } from "../catalog/videos.ts";
import { isInputError } from "../conversion/classify-failure.ts";
import { describeOriginal } from "../conversion/describe.ts";
import type { ConversionContext, ConversionNeeds } from "../conversion/needs.ts";
import { takeFingerprints } from "../matching/take-fingerprints.ts";

type Obstacle = "noFfmpeg" | "unreadable";

async function pendingPairs(sql: Sql, videoId: string) {
  return (await listPairs(sql, videoId)).filter(({ status }) => status === "pending");
}

async function isAwaited(sql: Sql, videoId: string): Promise<boolean> {
  for (const pair of await pendingPairs(sql, videoId)) {
    if (await readPairedVideos(sql, pair)) {
      return !(await findFingerprint(sql, videoId));
    }
  }
  return false;
}

async function storeFingerprints(work: ConversionContext): Promise<Obstacle | undefined> {
  const { needs, video, attempts, signal } = work;
  const ffmpeg = await needs.ffmpegFinder.find();
  if (!ffmpeg?.ffprobe) {
    return "noFfmpeg";
  }
  // A video that was uploaded while there was no ffmpeg has not been probed.
  const source = sourceOf(video) ?? (await describeOriginal(work));
  if (!source) {
    return "unreadable";
  }
  const original = await needs.originals.open(video, video.container, { waits: false });
  return withScratchFile(needs.settings.data, async (to): Promise<Obstacle | undefined> => {
    const job = { ffmpeg, input: original.input, to, signal: AbortSignal.any([signal, original.failed]) };
    try {
      await takeFingerprints(job, source);
    } catch (err) {
      if (!(await isInputError(err, job, attempts))) {
        throw err;
      }
      needs.log.info({ err, videoId: video.id }, "ffmpeg cannot read a version, so it is not matched");
      return "unreadable";
    }
    if ((await stat(to)).size === 0) {
      return "unreadable";
    }
    const file = { kind: "fingerprint", content: to } as const;
    await storeFile(needs, video, file, (_, current) => current.uploadId === video.uploadId);
    return undefined;
  }).finally(original.close);
}

async function settlePairs(
  change: TeamChange,
  videoId: string,
  obstacle: Obstacle | undefined,
): Promise<void> {
  for (const pair of await pendingPairs(change.sql, videoId)) {
    await (obstacle
      ? publishMap(
          change,
          pair,
          { status: "unavailable", spans: [] },
          { needsFfmpeg: obstacle === "noFfmpeg" },
        )
      : advancePair(change, pair));
  }
}

export async function runFingerprintJob(
  needs: ConversionNeeds,
  job: JobRow,
  signal: AbortSignal,
): Promise<void> {
  const seen = await findVideo(needs.database, job.subjectId);
  if (!seen) {
    return;
  }
  const { uploadId, container } = seen;
  let obstacle: Obstacle | undefined;
  if (seen.status === "ready" && (await isAwaited(needs.database.sql, seen.id))) {
    obstacle = "unreadable";
    if (uploadId && container) {
      const video = { ...seen, uploadId, container };
      obstacle = await storeFingerprints({ needs, video, attempts: job.attempts, signal }).catch(
        async (error) => {
          if (error instanceof MissingFileError) {
            await handleMissingFile(needs, seen, uploadId);
          } else if (!(error instanceof PictureTooLargeError)) {
            throw error;
          }
          return "unreadable" as const;
        },
      );
    }
  }
  await changeVideo(needs, seen, async (change, current) => {
    await finishJob(change.sql, job);
    await settlePairs(change, seen.id, isUnchangedSince(current, seen) ? obstacle : undefined);
  });
}
