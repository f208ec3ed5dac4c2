// Takes a video from `processing` to `ready` or `failed`. `inspect` looks at every upload, and either
// settles it or hands it to `remux` or `convertWithFfmpeg`.

import { rename } from "node:fs/promises";
import { withScratchFile } from "../../platform/storage/scratch.ts";
import { changeVideo, transitionVideo, updateVideo } from "../catalog/change-video.ts";
import { DAMAGED, OtherKindError } from "../catalog/file-errors.ts";
import { PictureTooLargeError } from "../catalog/picture-limit.ts";
import { wasReceived } from "../catalog/received-files.ts";
import type { Reduction } from "../catalog/smaller-copy.ts";
import { type Source, sourceOf } from "../catalog/source.ts";
import type { FfmpegBuild } from "../ffmpeg/find-ffmpeg.ts";
import { inputFromFile } from "../ffmpeg/original-reader.ts";
import { refusedSizeIn } from "../ffmpeg/probe.ts";
import { type CheckedCopy, createCopyCheck } from "./check-copy.ts";
import { isInputError } from "./classify-failure.ts";
import { describeOriginal } from "./describe.ts";
import type { Plan } from "./media-worker.ts";
import type { ConversionContext } from "./needs.ts";
import { convert, type Method } from "./outputs.ts";
import { publishCopy } from "./publish-copy.ts";

const UNREADABLE: Plan = { action: "convert", cause: "its file is damaged or unusual", keepsPicture: false };

/** Whether a browser, given the file's own tracks, would show combing or a cover, or leave a microphone out. */
function playsIncorrectly({ picture, sounds }: Source): boolean {
  return picture.isInterlaced || picture.hasRivals === true || (sounds[0]?.tracks.length ?? 0) > 1;
}

async function makePlan(
  { needs, video, signal }: ConversionContext,
  path: string,
  source: Source | undefined,
): Promise<Plan> {
  const plan = (await needs.reader.run("plan", { path, container: video.container }, signal)) ?? UNREADABLE;
  if (plan.action === "sound") {
    // ffprobe knows more kinds of picture than the container reader does.
    return source ? UNREADABLE : Promise.reject(new OtherKindError("audio"));
  }
  if (plan.action === "refuse" || !source || !playsIncorrectly(source)) {
    return plan;
  }
  return {
    action: "convert",
    cause: "it is interlaced, or has several pictures or mono tracks",
    keepsPicture: plan.keepsPicture && !source.picture.isInterlaced && !source.picture.hasRivals,
  };
}

/** Runs `run` with a local path to the original, and a scratch path to write to. */
export function withFiles<Result>(
  { needs, video, signal }: ConversionContext,
  run: (from: string, to: string) => Promise<Result>,
): Promise<Result> {
  return needs.media.withLocalFile(
    video.uploadId,
    (from) => withScratchFile(needs.settings.data, (to) => run(from, to)),
    signal,
  );
}

async function enqueueConversion(
  { needs, video }: ConversionContext,
  kind: "remux" | "convert",
): Promise<void> {
  await changeVideo(needs, video, (change) => change.enqueue({ kind, subjectId: video.id }));
}

async function fail({ needs, video }: ConversionContext, error: string): Promise<void> {
  await transitionVideo(needs, video, "fail", { error });
}

export async function inspect(work: ConversionContext): Promise<void> {
  const { needs, video } = work;
  // First, since it takes the same short time for any file, and lets people start watching.
  const source = await describeOriginal(work);
  await needs.media.dropArrivedCopies(video.uploadId);
  await withFiles(work, async (from) => {
    const plan = await makePlan(work, from, source);
    if (plan.action === "refuse") {
      // With no container, the partial file cannot be downloaded either. The team has no other copy of a guest's.
      const isKept = await wasReceived(needs.database.sql, video.uploadId);
      await transitionVideo(needs, video, "fail", { error: plan.error, ...(!isKept && { container: null }) });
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

export function remux(work: ConversionContext): Promise<void> {
  return withFiles(work, async (from, to) => {
    const plan = await makePlan(work, from, sourceOf(work.video));
    const copied =
      plan.action === "remux" &&
      (await work.needs.reader.run("remux", { from, to, type: plan.type }, work.signal));
    const checked = copied && (await (await createCopyCheck(work, from))(to, plan.type));
    // With nothing else to try, a copy that does not match is better than none.
    if (checked && (!checked.mismatch || !(await work.needs.ffmpegFinder.find())?.encoder)) {
      await publishCopy(work, to, plan.type, checked, copied.frameRate);
    } else {
      await enqueueConversion(work, "convert");
    }
  });
}

function methodsFor(plan: Plan, source: Source | undefined, { encoder }: FfmpegBuild): Method[] {
  const encodes: Method[] = source ? ["encode", "plain"] : ["encode"];
  return [
    ...(plan.action === "convert" && plan.keepsPicture ? ["copy" as const] : []),
    ...(encoder ? encodes : []),
  ];
}

const framesOff = ({ mismatch }: CheckedCopy) =>
  mismatch ? Math.abs(mismatch.original.frames - mismatch.copy.frames) : -1;

interface Recipe {
  ffmpeg: FfmpegBuild;
  methods: readonly Method[];
  reduction?: Reduction;
}

/** Tries each method until a copy matches the original. Leaves that copy, or else the closest, at `to`. */
export async function makeClosestCopy(
  work: ConversionContext,
  { ffmpeg, methods, reduction }: Recipe,
  from: string,
  to: string,
) {
  const { needs, video, attempts, signal } = work;
  const check = await createCopyCheck(work, from);
  return withScratchFile(needs.settings.data, async (draft) => {
    const job = { ffmpeg, input: inputFromFile(from, video.container), to: draft, signal };
    let closest: CheckedCopy | undefined;
    for (const method of methods) {
      try {
        await convert(job, sourceOf(video), method, reduction);
      } catch (err) {
        if (!(await isInputError(err, job, attempts))) {
          throw err;
        }
        needs.log.warn({ err, videoId: video.id }, "ffmpeg cannot read a video");
        const refusedSize = refusedSizeIn((err as Error).message);
        return closest ?? (refusedSize && Promise.reject(new PictureTooLargeError(refusedSize)));
      }
      const checked = await check(draft, "video/mp4");
      if (checked && (!closest || framesOff(checked) < framesOff(closest))) {
        closest = checked;
        await rename(draft, to);
      }
      if (closest && !closest.mismatch) {
        break;
      }
    }
    return closest;
  });
}

export function convertWithFfmpeg(work: ConversionContext): Promise<void> {
  const { needs, video } = work;
  const source = sourceOf(video);
  return withFiles(work, async (from, to) => {
    const plan = await makePlan(work, from, source);
    const ffmpeg = await needs.ffmpegFinder.find();
    const methods = ffmpeg ? methodsFor(plan, source, ffmpeg) : [];
    if (!ffmpeg || methods.length === 0) {
      const cause = plan.action === "convert" ? plan.cause : "its container needs repair";
      const lack = ffmpeg ? "this server's ffmpeg has no H.264 encoder" : "this server has no ffmpeg";
      needs.log.warn({ videoId: video.id }, `a video needs converting, and ${lack}`);
      return fail(work, `Browsers cannot play this video: ${cause}, and ${lack} to convert it.`);
    }
    const checked = await makeClosestCopy(work, { ffmpeg, methods }, from, to);
    await (checked ? publishCopy(work, to, "video/mp4", checked) : fail(work, DAMAGED));
  });
}
