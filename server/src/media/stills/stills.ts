// Stills are made on request, and kept in the segment cache: they share its limit, and go with their video.
// The caller decides who may have which frame.

import pLimit from "p-limit";
import { createLocalLocks } from "../../platform/db/locks.ts";
import { createInFlightCap } from "../../platform/http/in-flight.ts";
import { rateLimited } from "../../platform/http/rate-limits.ts";
import { MissingFileError } from "../../platform/storage/store.ts";
import { handleMissingFile } from "../catalog/missing-files.ts";
import { pagesOf } from "../catalog/page-sizes.ts";
import { sourceOf } from "../catalog/source.ts";
import type { Video } from "../catalog/videos.ts";
import type { FfmpegFinder } from "../ffmpeg/find-ffmpeg.ts";
import type { OriginalReader } from "../ffmpeg/original-reader.ts";
import { FfmpegError } from "../ffmpeg/run-ffmpeg.ts";
import { createPages, type PageNeeds } from "../kinds/pages.ts";
import { createSegmentCache } from "../streaming/segment-cache.ts";
import { LONGEST_SIDE, takeStill } from "./take-still.ts";

/** Each team has one of these at most, so a long list of one team's never holds up another's. */
const AT_ONCE = 2;
const MAX_WAITING_PER_ASKER = 100;

interface StillNeeds extends PageNeeds {
  ffmpegFinder: FfmpegFinder;
  originals: OriginalReader;
}

export function createStills(needs: StillNeeds) {
  const cache = createSegmentCache(needs);
  // With turns of their own, so that a list of stills never holds up a page that is being read.
  const pages = createPages(needs);
  const slots = pLimit(AT_ONCE);
  const inTurn = createLocalLocks();
  const withinCap = createInFlightCap(MAX_WAITING_PER_ASKER, () =>
    rateLimited("Too many stills are being made.", 5),
  );

  async function prepare(video: Video) {
    const source = video.status === "ready" || video.status === "processing" ? sourceOf(video) : undefined;
    const ffmpeg = source && (await needs.ffmpegFinder.find());
    return ffmpeg && { ffmpeg, source };
  }

  async function make(video: Video, seconds: number): Promise<Buffer | undefined> {
    const job = await prepare(video);
    if (!job) {
      return undefined;
    }
    try {
      const original = await needs.originals.open(video, job.source.container, { waits: false });
      return await takeStill({ ...job, original }, seconds).finally(original.close);
    } catch (err) {
      if (err instanceof MissingFileError && video.uploadId) {
        await handleMissingFile(needs, video, video.uploadId);
      } else if (err instanceof FfmpegError && err.fault === "input") {
        needs.log.info({ err, videoId: video.id }, "ffmpeg cannot read a frame, so it has no still");
      } else {
        throw err;
      }
      return undefined;
    }
  }

  return {
    /** Whether stills can be made of this video. An embed or a sound has none, and frames need ffmpeg. */
    canTake: async (video: Video) =>
      (video.status === "ready" && pagesOf(video).length > 0) || (await prepare(video)) !== undefined,

    /**
     * Returns a JPEG of the frame at this time, or else of this page. `askerId`, a link or a member, has a limit on
     * waiting requests.
     */
    async read(video: Video, seconds: number, askerId: string, page = 1): Promise<Buffer | undefined> {
      if (video.pages) {
        return pages.read(video, { page, smallSide: LONGEST_SIDE }, askerId);
      }
      const track = { video, rendition: { name: "stills" } };
      const index = Math.round(seconds * 1e6);
      async function makeOnce() {
        const cached = await cache.read(track, index);
        const bytes = cached ?? (await slots(make, video, seconds));
        if (bytes && !cached) {
          await cache
            .store(track, { index, bytes })
            .catch((err) => needs.log.warn({ err }, "could not keep a still"));
        }
        return bytes;
      }
      // A team's askers take turns.
      const makeInTurn = () => inTurn(`asker ${askerId}`, () => inTurn(`team ${video.teamId}`, makeOnce));
      return (await cache.read(track, index)) ?? withinCap(askerId, makeInTurn);
    },

    settled: () => Promise.all([cache.settled(), pages.settled()]),
  };
}

export type Stills = ReturnType<typeof createStills>;
