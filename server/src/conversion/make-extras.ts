// A video's poster, thumbnails and captions. It plays without them, so a file that yields none has not failed.

import { readFile } from "node:fs/promises";
import { sourceOf } from "../catalog/source.ts";
import { storeFile } from "../catalog/store-file.ts";
import { withScratchFile } from "../storage/scratch.ts";
import { isFaultOfInput } from "./blame.ts";
import type { Work } from "./needs.ts";
import type { FfmpegJob } from "./outputs.ts";
import { takePoster, takeThumbnails } from "./outputs.ts";

/** Gives what ffmpeg wrote, or undefined if there is no ffmpeg or the file is at fault. */
async function makeFromOriginal(
  { needs, video, attempts, signal }: Work,
  make: (job: FfmpegJob) => Promise<void>,
) {
  const toolkit = await needs.toolkits.find();
  if (!toolkit) {
    return undefined;
  }
  const original = await needs.originals.open(video, video.container, { waits: false });
  return withScratchFile(needs.settings.data, async (to) => {
    const job = { toolkit, input: original.input, to, signal: AbortSignal.any([signal, original.failed]) };
    try {
      await make(job);
    } catch (err) {
      if (!(await isFaultOfInput(err, job, attempts))) {
        throw err;
      }
      needs.log.info({ err, videoId: video.id }, "ffmpeg cannot read a part of a video");
      return undefined;
    }
    const bytes = await readFile(to);
    return bytes.length > 0 ? bytes : undefined;
  }).finally(original.close);
}

export async function makePoster(work: Work): Promise<void> {
  const { needs, video } = work;
  const atSeconds = Math.min(1, (video.duration ?? 0) / 2);
  const content = await makeFromOriginal(work, (job) => takePoster(job, sourceOf(video), atSeconds));
  if (content) {
    await storeFile(needs, video, { kind: "poster", content }, (_, current) => !current.posterKey);
  }
}

export async function makeThumbnails(work: Work): Promise<void> {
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
