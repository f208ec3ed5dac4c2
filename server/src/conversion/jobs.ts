// The jobs that take a video from `processing` to `ready` or `failed`. `inspect` looks at every upload,
// and either settles it or hands it to `remux` or `convert`.

import type { Container } from "@reelpass/shared/containers";
import { RECOGNITION_BYTES, recogniseContainer } from "@reelpass/shared/containers";
import type { Logger } from "pino";
import { applyMove, changeVideo, isAsSeen, moveVideo, updateVideo } from "../catalog/change-video.ts";
import { noteFoundFile, noteMissingFile } from "../catalog/missing-files.ts";
import type { Catalog } from "../catalog/store-file.ts";
import { storeFile } from "../catalog/store-file.ts";
import type { Video } from "../catalog/videos.ts";
import { findVideo } from "../catalog/videos.ts";
import type { Settings } from "../config/settings.ts";
import type { JobHandler } from "../jobs/job-kinds.ts";
import { withScratchFile } from "../storage/scratch.ts";
import { MissingFileError, readBytes } from "../storage/store.ts";
import { isFaultOfInput } from "./blame.ts";
import type { ContainerReader } from "./container-reader.ts";
import type { FfmpegJob } from "./ffmpeg.ts";
import { convert, takePoster } from "./ffmpeg.ts";
import type { Plan, PlaybackType } from "./media-worker.ts";
import { NoFfmpegError } from "./run-ffmpeg.ts";

export interface ConversionNeeds extends Catalog {
  log: Logger;
  reader: ContainerReader;
  settings: Pick<Settings, "data" | "ffmpeg">;
}

/** One run of a job, with the video's original at hand as a local file. */
interface Work {
  needs: ConversionNeeds;
  video: Video & { container: Container };
  from: string;
  /** A scratch path. */
  to: string;
  attempts: number;
  signal: AbortSignal;
}

const DAMAGED = "The file is damaged, or in a format that the server cannot read.";
const UNREADABLE: Plan = { action: "convert", cause: "its file is damaged or unusual", keepsPicture: false };

function ffmpegJobOf({ needs, video, from, to, signal }: Work): FfmpegJob {
  return { program: needs.settings.ffmpeg, from, container: video.container, to, signal };
}

async function makePlan({ needs, video, from, signal }: Work): Promise<Plan> {
  return (await needs.reader.run("plan", { path: from, container: video.container }, signal)) ?? UNREADABLE;
}

async function handOver({ needs, video }: Work, kind: "remux" | "convert"): Promise<void> {
  await changeVideo(needs, video, (change) => change.enqueue({ kind, subjectId: video.id }));
}

/** Gives false if the copy cannot be read back. */
async function storeCopy({ needs, video, to, signal }: Work, playbackType: PlaybackType): Promise<boolean> {
  const measures = await needs.reader.run("measureFile", to, signal);
  if (measures) {
    await storeFile(
      needs,
      video,
      { kind: "playable", content: to },
      (change, current) =>
        isAsSeen(current, video) &&
        applyMove(change, current, "becomePlayable", { playbackType, ...measures }),
    );
  }
  return measures !== undefined;
}

async function inspect(work: Work): Promise<void> {
  const { needs, video } = work;
  const plan = await makePlan(work);
  if (plan.action === "refuse") {
    // With no container, the partial file cannot be downloaded either.
    await moveVideo(needs, video, "fail", { error: plan.error, container: null });
  } else if (plan.action === "play") {
    await moveVideo(needs, video, "becomePlayable", { playbackType: plan.type, ...plan.measures });
  } else {
    await handOver(work, plan.action);
  }
}

async function remux(work: Work): Promise<void> {
  const { needs, from, to, signal } = work;
  const plan = await makePlan(work);
  const type =
    plan.action === "remux" && (await needs.reader.run("remux", { from, to, type: plan.type }, signal));
  if (!(type && (await storeCopy(work, type)))) {
    await handOver(work, "convert");
  }
}

async function convertWithFfmpeg(work: Work): Promise<void> {
  const { needs, video, attempts } = work;
  const plan = await makePlan(work);
  const job = ffmpegJobOf(work);
  try {
    await convert(job, plan.action === "convert" && plan.keepsPicture);
  } catch (err) {
    if (err instanceof NoFfmpegError) {
      const cause = plan.action === "convert" ? plan.cause : "its container needs repair";
      const error = `Browsers cannot play this video: ${cause}, and this server has no ffmpeg to convert it.`;
      needs.log.warn({ videoId: video.id }, "a video needs ffmpeg, which was not found");
      await moveVideo(needs, video, "fail", { error });
      return;
    }
    if (!(await isFaultOfInput(err, job, attempts))) {
      throw err;
    }
    needs.log.warn({ err, videoId: video.id }, "ffmpeg cannot read a video");
    await moveVideo(needs, video, "fail", { error: DAMAGED });
    return;
  }
  if (!(await storeCopy(work, "video/mp4"))) {
    await moveVideo(needs, video, "fail", { error: DAMAGED });
  }
}

async function makePoster(work: Work): Promise<void> {
  const { needs, video, to, attempts } = work;
  const job = ffmpegJobOf(work);
  try {
    await takePoster(job, Math.min(1, (video.duration ?? 0) / 2));
  } catch (err) {
    if (!(err instanceof NoFfmpegError || (await isFaultOfInput(err, job, attempts)))) {
      throw err;
    }
    needs.log.debug({ err, videoId: video.id }, "no poster was made");
    return;
  }
  await storeFile(
    needs,
    video,
    { kind: "poster", content: to },
    (_, current, size) => !current.posterKey && size > 0,
  );
}

/** A video that failed has lost its container, so that it could not be downloaded. */
async function withContainer(needs: ConversionNeeds, video: Video, key: string): Promise<Work["video"]> {
  if (video.container) {
    return { ...video, container: video.container };
  }
  const start = await readBytes(needs.media, key, 0, Math.min(video.size ?? 0, RECOGNITION_BYTES) - 1);
  const container = await recogniseContainer(start).catch(() => {
    // It was a video when it was uploaded, so this is not the file that was stored.
    throw new MissingFileError();
  });
  await updateVideo(needs, video, { container });
  await noteFoundFile(needs.database, key);
  return { ...video, container };
}

export function conversionJobs(needs: ConversionNeeds) {
  const { database, media, settings } = needs;

  function onOriginal(isDue: (video: Video) => boolean, run: (work: Work) => Promise<void>): JobHandler {
    return async ({ subjectId, attempts }, signal) => {
      const found = await findVideo(database, subjectId);
      const key = found?.uploadId;
      if (!found || !key || !isDue(found)) {
        return;
      }
      try {
        const video = await withContainer(needs, found, key);
        await media.withLocalFile(
          key,
          (from) => withScratchFile(settings.data, (to) => run({ needs, video, from, to, attempts, signal })),
          signal,
        );
      } catch (error) {
        await (error instanceof MissingFileError
          ? noteMissingFile(needs, found, key)
          : Promise.reject(error));
      }
    };
  }

  const isProcessing = ({ status }: Video) => status === "processing";
  return {
    inspect: onOriginal(isProcessing, inspect),
    remux: onOriginal(isProcessing, remux),
    convert: onOriginal(isProcessing, convertWithFfmpeg),
    poster: onOriginal(({ status, posterKey }) => status === "ready" && !posterKey, makePoster),
  };
}
