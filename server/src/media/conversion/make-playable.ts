// Takes a video from `processing` to `ready` or `failed`. `inspect` looks at every upload, and either
// settles it or hands it to `remux` or `convertWithFfmpeg`.

import { withScratchFile } from "../../platform/storage/scratch.ts";
import {
  applyTransition,
  changeVideo,
  isUnchangedSince,
  transitionVideo,
  updateVideo,
} from "../catalog/change-video.ts";
import { type Source, sourceOf } from "../catalog/source.ts";
import { storeFile } from "../catalog/store-file.ts";
import { inputFromFile } from "../ffmpeg/original-reader.ts";
import { isInputError } from "./classify-failure.ts";
import { describeOriginal } from "./describe.ts";
import type { Plan, PlaybackType } from "./media-worker.ts";
import type { Work } from "./needs.ts";
import { convert } from "./outputs.ts";

const DAMAGED = "The file is damaged, or in a format that the server cannot read.";
const UNREADABLE: Plan = { action: "convert", cause: "its file is damaged or unusual", keepsPicture: false };

/** Whether a browser, given the file's own tracks, would show combing or leave a microphone out. */
function playsIncorrectly({ picture, sounds }: Source): boolean {
  return picture.isInterlaced || (sounds[0]?.tracks.length ?? 0) > 1;
}

async function makePlan(
  { needs, video, signal }: Work,
  path: string,
  source: Source | undefined,
): Promise<Plan> {
  const plan = (await needs.reader.run("plan", { path, container: video.container }, signal)) ?? UNREADABLE;
  if (plan.action === "refuse" || !source || !playsIncorrectly(source)) {
    return plan;
  }
  return {
    action: "convert",
    cause: "it is interlaced, or has mono tracks",
    keepsPicture: plan.keepsPicture && !source.picture.isInterlaced,
  };
}

function withFiles(
  { needs, video, signal }: Work,
  run: (from: string, to: string) => Promise<void>,
): Promise<void> {
  return needs.media.withLocalFile(
    video.uploadId,
    (from) => withScratchFile(needs.settings.data, (to) => run(from, to)),
    signal,
  );
}

async function enqueueConversion({ needs, video }: Work, kind: "remux" | "convert"): Promise<void> {
  await changeVideo(needs, video, (change) => change.enqueue({ kind, subjectId: video.id }));
}

async function fail({ needs, video }: Work, error: string): Promise<void> {
  await transitionVideo(needs, video, "fail", { error });
}

/** Stores a playable copy and marks the video ready. Returns false if the copy cannot be read back. */
async function storeCopy(
  { needs, video, signal }: Work,
  path: string,
  playbackType: PlaybackType,
  originalRate: number | null = null,
): Promise<boolean> {
  const measures = await needs.reader.run("measureFile", path, signal);
  if (measures) {
    const frameRate = sourceOf(video)?.picture.frameRate ?? originalRate ?? measures.frameRate;
    await storeFile(
      needs,
      video,
      { kind: "playable", content: path },
      (change, current) =>
        isUnchangedSince(current, video) &&
        applyTransition(change, current, "becomePlayable", { playbackType, ...measures, frameRate }),
    );
  }
  return measures !== undefined;
}

export async function inspect(work: Work): Promise<void> {
  const { needs, video } = work;
  // First, since it takes the same short time for any file, and lets people start watching.
  const source = await describeOriginal(work);
  await needs.media.dropArrivedCopies(video.uploadId);
  await withFiles(work, async (from) => {
    const plan = await makePlan(work, from, source);
    if (plan.action === "refuse") {
      // With no container, the partial file cannot be downloaded either.
      await transitionVideo(needs, video, "fail", { error: plan.error, container: null });
    } else if (plan.action === "play") {
      await transitionVideo(needs, video, "becomePlayable", { playbackType: plan.type, ...plan.measures });
    } else {
      // Only where there is a stream to fall back on, in case the browser cannot play a type that it claims to.
      if (plan.action === "convert" && plan.originalType && source) {
        await updateVideo(needs, video, { originalType: plan.originalType });
      }
      await enqueueConversion(work, plan.action);
    }
  });
}

export function remux(work: Work): Promise<void> {
  return withFiles(work, async (from, to) => {
    const plan = await makePlan(work, from, sourceOf(work.video));
    const copied =
      plan.action === "remux" &&
      (await work.needs.reader.run("remux", { from, to, type: plan.type }, work.signal));
    if (!(copied && (await storeCopy(work, to, plan.type, copied.frameRate)))) {
      await enqueueConversion(work, "convert");
    }
  });
}

export function convertWithFfmpeg(work: Work): Promise<void> {
  const { needs, video, attempts, signal } = work;
  const source = sourceOf(video);
  return withFiles(work, async (from, to) => {
    const plan = await makePlan(work, from, source);
    const ffmpeg = await needs.ffmpegFinder.find();
    if (!ffmpeg) {
      const cause = plan.action === "convert" ? plan.cause : "its container needs repair";
      needs.log.warn({ videoId: video.id }, "a video needs ffmpeg, which was not found");
      return fail(
        work,
        `Browsers cannot play this video: ${cause}, and this server has no ffmpeg to convert it.`,
      );
    }
    const job = { ffmpeg, input: inputFromFile(from, video.container), to, signal };
    try {
      await convert(job, source, plan.action === "convert" && plan.keepsPicture);
    } catch (err) {
      if (!(await isInputError(err, job, attempts))) {
        throw err;
      }
      needs.log.warn({ err, videoId: video.id }, "ffmpeg cannot read a video");
      return fail(work, DAMAGED);
    }
    if (!(await storeCopy(work, to, "video/mp4"))) {
      await fail(work, DAMAGED);
    }
  });
}
