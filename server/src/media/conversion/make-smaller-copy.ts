// Makes the smaller copy that a device has asked for. The video itself is never changed, whatever goes wrong.

import { changeVideo } from "../catalog/change-video.ts";
import { findFile } from "../catalog/files.ts";
import { PictureTooLargeError } from "../catalog/picture-limit.ts";
import { reductionFor, setSmallerCopyError } from "../catalog/smaller-copy.ts";
import { sourceOf } from "../catalog/source.ts";
import { storeFile } from "../catalog/store-file.ts";
import { describeOriginal } from "./describe.ts";
import { makeClosestCopy, withFiles } from "./make-playable.ts";
import type { ConversionContext } from "./needs.ts";
import { compareFootage } from "./publish-copy.ts";

const UNREADABLE = "ffmpeg cannot read its file.";

/** Stores the copy, or returns why there can be none. */
async function storeSmallerCopy(work: ConversionContext): Promise<string | undefined> {
  const { needs, video } = work;
  const ffmpeg = await needs.ffmpegFinder.find();
  if (!ffmpeg?.encoder || !ffmpeg.ffprobe) {
    return "it needs ffprobe, and ffmpeg with an H.264 encoder.";
  }
  // A video that was uploaded while there was no ffmpeg has not been probed.
  const source = sourceOf(video) ?? (await describeOriginal(work));
  if (!source) {
    return UNREADABLE;
  }
  const described = { ...work, video: { ...video, source: JSON.stringify(source) } };
  const recipe = { ffmpeg, methods: ["encode", "plain"] as const, reduction: reductionFor(source.picture) };
  return withFiles(work, async (from, to) => {
    const checked = await makeClosestCopy(described, recipe, from, to);
    if (!checked || checked.mismatch) {
      // A comment that was made on such a copy could land on another frame of the original.
      return checked?.mismatch ? `${compareFootage(checked.mismatch)}.` : UNREADABLE;
    }
    await storeFile(
      needs,
      video,
      { kind: "smaller", content: to },
      (_, current) => current.uploadId === video.uploadId && current.status !== "failed",
    );
    return undefined;
  });
}

export async function makeSmallerCopy(work: ConversionContext): Promise<void> {
  const { needs, video } = work;
  if (await findFile(needs.database, video.id, "smaller")) {
    return;
  }
  const cause = await storeSmallerCopy(work).catch((error) =>
    error instanceof PictureTooLargeError ? "its picture is too large." : Promise.reject(error),
  );
  if (cause) {
    needs.log.warn({ videoId: video.id, cause }, "a smaller copy cannot be made");
    await changeVideo(needs, video, async (change, current) => {
      if (current.uploadId === video.uploadId) {
        await setSmallerCopyError(change, video.id, `The server could not make a smaller copy: ${cause}`);
      }
    });
  }
}
