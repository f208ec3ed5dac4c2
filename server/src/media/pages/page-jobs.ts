// The jobs of images and documents.

import { transitionVideo } from "../catalog/change-video.ts";
import { pagesOf } from "../catalog/page-sizes.ts";
import { storeFile } from "../catalog/store-file.ts";
import type { ConversionContext } from "../conversion/needs.ts";
import { NICENESS } from "../ffmpeg/run-ffmpeg.ts";
import { storePart, withOpenFile } from "./page-files.ts";
import { type OpenFile, type PageReader, POSTER_PIXELS } from "./page-reader.ts";
import { measureImage } from "./run-image-worker.ts";

function withOriginal<Result>(
  { needs, video, attempts, signal }: ConversionContext,
  niceness: number,
  work: (file: OpenFile) => Promise<Result>,
): Promise<Result> {
  return withOpenFile(needs, video, { attempts, signal, niceness }, work);
}

export function countGifFrames(work: ConversionContext): Promise<number> {
  return withOriginal(
    work,
    NICENESS.awaited,
    async (file) => (await measureImage(file, { path: file.path, container: "gif" })).frames,
  );
}

export function pageJobs(reader: PageReader) {
  /** Makes the video ready as soon as its first page is drawn. */
  async function inspect(work: ConversionContext): Promise<void> {
    const { needs, video } = work;
    await needs.media.dropArrivedCopies(video.uploadId);
    await withOriginal(work, NICENESS.awaited, async (file) => {
      const pages = await reader.measure(file);
      const [first] = pages;
      for (const drawn of first ? await reader.draw(file, first, { page: 1 }) : []) {
        await storePart(needs, video, drawn);
      }
      const measures = { ...first, pages: JSON.stringify(pages), duration: null, frameRate: null };
      await transitionVideo(needs, video, "becomePlayable", measures);
    });
  }

  async function poster(work: ConversionContext): Promise<void> {
    const { needs, video } = work;
    const [first] = pagesOf(video);
    const part = { page: 1, smallSide: POSTER_PIXELS };
    const drawn =
      first && (await withOriginal(work, NICENESS.awaited, (file) => reader.draw(file, first, part)));
    for (const { bytes: content } of drawn ?? []) {
      await storeFile(needs, video, { kind: "poster", content }, (_, current) => !current.posterKey);
    }
  }

  function drawAhead(work: ConversionContext): Promise<void> {
    return withOriginal(work, NICENESS.background, async (file) => {
      for await (const drawn of reader.drawAhead(file, pagesOf(work.video))) {
        await storePart(work.needs, work.video, drawn);
      }
    });
  }

  return { inspect, poster, thumbnails: drawAhead };
}
