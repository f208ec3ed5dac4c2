// Answers a request for a page or a tile from the cache, or else draws it.

import pLimit from "p-limit";
import { createLocalLocks } from "../../platform/db/locks.ts";
import { ApiError, notFound } from "../../platform/http/api-error.ts";
import { createInFlightCap } from "../../platform/http/in-flight.ts";
import { rateLimited } from "../../platform/http/rate-limits.ts";
import { MissingFileError } from "../../platform/storage/store.ts";
import { MissingProgramError, RefusedFileError } from "../catalog/file-errors.ts";
import { KIND_LIMITS } from "../catalog/kind-limits.ts";
import { handleMissingFile } from "../catalog/missing-files.ts";
import { pagesOf, placeOf } from "../catalog/page-sizes.ts";
import type { Video } from "../catalog/videos.ts";
import { NICENESS } from "../ffmpeg/run-ffmpeg.ts";
import { nameOfPart, type PageFileNeeds, storePart, withOpenFile } from "../pages/page-files.ts";
import type { Part } from "../pages/page-reader.ts";
import { type CacheNeeds, createSegmentCache } from "../streaming/segment-cache.ts";
import { KIND_JOBS } from "./kind-jobs.ts";

/** Each team has one of these at most, so one team's long document never holds up another's. */
const AT_ONCE = 2;
const MAX_FAILURES_KEPT = 1000;

export type PageNeeds = CacheNeeds & PageFileNeeds;

export function createPages(needs: PageNeeds) {
  const cache = createSegmentCache(needs);
  const slots = pLimit(AT_ONCE);
  const inTurn = createLocalLocks();
  const withinCap = createInFlightCap(KIND_LIMITS.documentPages, () =>
    rateLimited("Too many pages are being drawn.", 5),
  );
  /** The pages that could not be drawn. One that is refused would otherwise cost its time limit at every request. */
  const failures = new Map<string, { count: number; refusal?: ApiError }>();
  const attemptsAt = (key: string) => (failures.get(key)?.count ?? 0) + 1;

  function noteFailure(key: string, refusal?: ApiError): void {
    if (failures.size >= MAX_FAILURES_KEPT) {
      failures.clear();
    }
    failures.set(key, { count: attemptsAt(key), refusal });
  }

  async function explain(video: Video, key: string, err: unknown): Promise<unknown> {
    if (err instanceof MissingFileError) {
      await handleMissingFile(needs, video, video.uploadId ?? "");
      return notFound("file any more");
    }
    if (!(err instanceof RefusedFileError)) {
      noteFailure(key);
      return err;
    }
    needs.log.warn({ err, videoId: video.id }, "a page cannot be drawn");
    const refusal = new ApiError(422, "cannotDraw", err.message);
    if (!(err instanceof MissingProgramError)) {
      noteFailure(key, refusal);
    }
    return refusal;
  }

  return {
    /** Returns a JPEG or a WebP. Nothing is drawn for an asker who has `left` by their turn. */
    async read(video: Video, part: Part, askerId: string, left?: AbortSignal): Promise<Buffer | undefined> {
      const { uploadId, container, status } = video;
      const reader = KIND_JOBS[video.kind].pages;
      const size = pagesOf(video)[part.page - 1];
      if (
        !(reader && size && uploadId && container && status === "ready") ||
        (part.tile && !placeOf(size, part.tile))
      ) {
        throw notFound(part.tile ? "tile" : "page");
      }
      const name = nameOfPart(part);
      const key = `${uploadId} ${part.page} ${part.tile?.level}`;

      const draw = async () => {
        // Not the asker's signal: what has been started is kept for whoever asks next.
        const context = {
          signal: new AbortController().signal,
          niceness: NICENESS.awaited,
          attempts: attemptsAt(key),
        };
        const drawn = await withOpenFile(needs, { uploadId, container }, context, (file) =>
          reader.draw(file, size, part),
        ).catch(async (error) => Promise.reject(await explain(video, key, error)));
        failures.delete(key);
        for (const each of drawn) {
          await storePart(needs, video, each).catch((err) =>
            needs.log.warn({ err }, "could not keep a page"),
          );
        }
        cache.evictSoon();
        return drawn.find((each) => nameOfPart(each) === name)?.bytes;
      };
      const drawOnce = async () => {
        const refusal = failures.get(key)?.refusal;
        if (refusal) {
          throw refusal;
        }
        return left?.aborted ? undefined : ((await cache.readNamed(video, name)) ?? slots(draw));
      };
      // A team's askers take turns.
      const drawInTurn = () => inTurn(`asker ${askerId}`, () => inTurn(`team ${video.teamId}`, drawOnce));
      return (await cache.readNamed(video, name)) ?? withinCap(askerId, drawInTurn);
    },

    settled: cache.settled,
  };
}

export type Pages = ReturnType<typeof createPages>;
