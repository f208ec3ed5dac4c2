// A video's poster, thumbnails and captions. It plays without them, so a file that yields none has not failed.

import { readFile } from "node:fs/promises";
import { CaptionError } from "@reelpass/shared/cues";
import { canonicalLanguage } from "@reelpass/shared/language";
import { LIMITS } from "@reelpass/shared/limits";
import { parseCaptions } from "@reelpass/shared/parse-captions";
import { writeWebVtt } from "@reelpass/shared/write-webvtt";
import { withScratchFile } from "../../platform/storage/scratch.ts";
import { listFiles } from "../catalog/files.ts";
import { sourceOf } from "../catalog/source.ts";
import { storeFile } from "../catalog/store-file.ts";
import { isInputError } from "./classify-failure.ts";
import { moveEarlyCaptions } from "./move-early-captions.ts";
import type { ConversionContext } from "./needs.ts";
import { extractText, type FfmpegJob, takePoster, takeThumbnails } from "./outputs.ts";

/** Runs ffmpeg on the original and returns its output, or undefined if ffmpeg is missing or the input is invalid. */
async function makeFromOriginal(
  { needs, video, attempts, signal }: ConversionContext,
  make: (job: FfmpegJob) => Promise<void>,
) {
  const ffmpeg = await needs.ffmpegFinder.find();
  if (!ffmpeg) {
    return undefined;
  }
  const original = await needs.originals.open(video, video.container, { waits: false });
  return withScratchFile(needs.settings.data, async (to) => {
    const job = { ffmpeg, input: original.input, to, signal: AbortSignal.any([signal, original.failed]) };
    try {
      await make(job);
    } catch (err) {
      if (!(await isInputError(err, job, attempts))) {
        throw err;
      }
      needs.log.info({ err, videoId: video.id }, "ffmpeg cannot read a part of a video");
      return undefined;
    }
    const bytes = await readFile(to);
    return bytes.length > 0 ? bytes : undefined;
  }).finally(original.close);
}

export async function makePoster(work: ConversionContext): Promise<void> {
  const { needs, video } = work;
  const atSeconds = Math.min(1, (video.duration ?? 0) / 2);
  const content = await makeFromOriginal(work, (job) => takePoster(job, sourceOf(video), atSeconds));
  if (content) {
    await storeFile(needs, video, { kind: "poster", content }, (_, current) => !current.posterKey);
  }
}

export async function makeThumbnails(work: ConversionContext): Promise<void> {
  const { needs, video } = work;
  const source = sourceOf(video);
  const content =
    source && video.streamId && (await makeFromOriginal(work, (job) => takeThumbnails(job, source)));
  if (content) {
    await storeFile(
      needs,
      video,
      { kind: "thumbnails", content },
      (_, current) => current.source === video.source,
    );
  }
}

/** Rewrites a text track from its cues, so that it holds only times and plain text. */
function cleanCaptions(track: Buffer): Buffer | undefined {
  try {
    // Most of an ASS track can be fonts and drawings.
    const file = track.length <= 10 * LIMITS.captionBytes && Buffer.from(writeWebVtt(parseCaptions(track)));
    return file && file.length <= LIMITS.captionBytes ? file : undefined;
  } catch (error) {
    if (error instanceof CaptionError) {
      // A track with no cues is common, and the download still has whatever else this one holds.
      return undefined;
    }
    throw error;
  }
}

/** Each text track becomes captions, unless the team has added some in its language. */
export async function extractCaptions(work: ConversionContext): Promise<void> {
  const { needs, video } = work;
  const source = sourceOf(video);
  await moveEarlyCaptions(work);
  const languages = source?.texts.map(({ language }) => canonicalLanguage(language ?? "") ?? "und") ?? [];
  for (const [position, { index }] of source?.texts.entries() ?? []) {
    const earlier = languages
      .slice(0, position)
      .filter((language) => language === languages[position]).length;
    const name = languages[position] + (earlier > 0 ? `-x-${earlier + 1}` : "");
    const track = source && (await makeFromOriginal(work, (job) => extractText(job, source, index)));
    const content = track && cleanCaptions(track);
    if (content) {
      await storeFile(needs, video, { kind: "captions", name, content }, async ({ sql }, current) => {
        const others = await listFiles(sql, video.id, "captions");
        const hasRoom = others.length < LIMITS.captionsPerVideo && !others.some((file) => file.name === name);
        return hasRoom && current.uploadId === video.uploadId;
      });
    }
  }
}
