// What each job does for each kind of file. A job that a kind's row leaves out has nothing to do for it.

import type { Kind } from "@reelpass/shared/kinds";
import { OtherKindError, RefusedFileError } from "../catalog/file-errors.ts";
import { describeReady } from "../conversion/describe.ts";
import { extractCaptions, makePoster, makeThumbnails } from "../conversion/make-extras.ts";
import { convertWithFfmpeg, inspect, remux } from "../conversion/make-playable.ts";
import { makeSmallerCopy } from "../conversion/make-smaller-copy.ts";
import type { ConversionContext } from "../conversion/needs.ts";
import { imageReader } from "../pages/image-reader.ts";
import { countGifFrames, pageJobs } from "../pages/page-jobs.ts";
import type { PageReader } from "../pages/page-reader.ts";
import { pdfReader } from "../pages/pdf-reader.ts";
import { convertSound, inspectSound, restoreWaveform } from "../sound/sound-jobs.ts";
import { makeSoundPoster } from "../sound/sound-poster.ts";

type Step = (work: ConversionContext) => Promise<void>;

export interface KindJobs {
  /** Makes a complete upload ready, refuses it, or queues `remux` or `convert`. */
  inspect: Step;
  /** Makes the playable copy, where that takes seconds. */
  remux?: Step;
  /** Makes the playable copy, where that may take hours. */
  convert?: Step;
  /** Makes the copy for devices that keep it offline. */
  smallerCopy?: Step;
  describe?: Step;
  poster: Step;
  /** Makes what helps to find one's way once it is ready: thumbnails, a lost waveform, tiles or further pages. */
  thumbnails: Step;
  captions?: Step;
  /** Draws pages on request. */
  pages?: PageReader;
}

async function inspectVideo(work: ConversionContext): Promise<void> {
  if (work.video.container === "gif") {
    // ffmpeg reads some files that sharp refuses, and explains those that it cannot.
    const frames = await countGifFrames(work).catch((error) =>
      error instanceof RefusedFileError ? undefined : Promise.reject(error),
    );
    if (frames === 1) {
      throw new OtherKindError("image");
    }
  }
  await inspect(work);
}

export const KIND_JOBS: Record<Kind, KindJobs> = {
  video: {
    inspect: inspectVideo,
    remux,
    convert: convertWithFfmpeg,
    smallerCopy: makeSmallerCopy,
    describe: describeReady,
    poster: makePoster,
    thumbnails: makeThumbnails,
    captions: extractCaptions,
  },
  audio: {
    inspect: inspectSound,
    remux: convertSound,
    convert: convertSound,
    poster: makeSoundPoster,
    thumbnails: restoreWaveform,
  },
  image: { ...pageJobs(imageReader), pages: imageReader },
  document: { ...pageJobs(pdfReader), pages: pdfReader },
};
