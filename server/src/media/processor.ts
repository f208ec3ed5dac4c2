// Takes a video from `processing` to `ready` or `failed`. The status column is the queue, so a
// restart loses nothing. Every file is looked at promptly; the slow work is done one video at a time.
import { setTimeout as sleep } from "node:timers/promises";
import type { Container } from "@reelpass/shared/containers";
import { HOUR, MINUTE, SECOND } from "@reelpass/shared/time";
import { Piscina } from "piscina";
import { createKeyedQueue } from "../db/keyed-queue.ts";
import type { VideoRow } from "../db/tables.ts";
import { distPath } from "../dist-path.ts";
import { toApiError } from "../http/to-api-error.ts";
import type { Core } from "../services.ts";
import { convert, NoFfmpegError, takePoster } from "./ffmpeg.ts";
import type * as worker from "./media-worker.ts";
import { storeNewFile } from "./scratch.ts";
import { MissingFileError } from "./store.ts";
import { markBytesGone, updateMedia, updateUpload } from "./video-row.ts";

type Uploaded = VideoRow & { originalKey: string; container: Container };
type Task = "plan" | "measureFile" | "remux";

/** The file is at fault, so trying again would not help. */
class UnplayableError extends Error {}

const DAMAGED = "The file is damaged, or in a format that the server cannot read.";

export function createProcessor(core: Core) {
  const { database, media, settings, log } = core;
  const pool = new Piscina({
    filename: distPath("media-worker.js"),
    minThreads: 0,
    maxThreads: 2,
    idleTimeout: 30 * SECOND,
    resourceLimits: { maxOldGenerationSizeMb: 512 },
  });
  const stopping = new AbortController();
  const inTurn = createKeyedQueue();
  const jobs = new Map<string, Promise<void>>();

  function inWorker<Name extends Task>(
    name: Name,
    task: Parameters<(typeof worker)[Name]>[0],
    limit: number,
  ) {
    return pool.run(task, { name, signal: AbortSignal.timeout(limit) }) as ReturnType<(typeof worker)[Name]>;
  }

  function ffmpegJob({ container }: Uploaded, from: string, to: string) {
    return { program: settings.ffmpeg, from, container, to, signal: stopping.signal };
  }

  async function readUploaded(videoId: string): Promise<Uploaded | undefined> {
    const video = await database.sql
      .selectFrom("videos")
      .selectAll()
      .where("id", "=", videoId)
      .executeTakeFirst();
    return video?.originalKey && video.container && !video.removed ? (video as Uploaded) : undefined;
  }

  async function rewrite(
    video: Uploaded,
    plan: worker.Plan,
    from: string,
    to: string,
  ): Promise<worker.PlaybackType> {
    if (plan.action === "remux") {
      const remuxed = await inWorker("remux", { from, to, type: plan.type }, HOUR).then(
        () => true,
        () => false,
      );
      if (remuxed) {
        return plan.type;
      }
    }
    await convert(ffmpegJob(video, from, to), plan.action === "convert" && plan.keepsPicture).catch(
      (error) => {
        if (error instanceof NoFfmpegError) {
          const cause = plan.action === "convert" ? plan.cause : "its container needs repair";
          throw new UnplayableError(
            `Browsers cannot play this video: ${cause}, and this server has no ffmpeg to convert it.`,
          );
        }
        throw toApiError(error).code === "diskFull" ? error : new UnplayableError(DAMAGED);
      },
    );
    return "video/mp4";
  }

  async function makePlayable(video: Uploaded, plan: worker.Plan): Promise<void> {
    let playbackType: worker.PlaybackType;
    await storeNewFile(
      core,
      video,
      async (to) => {
        playbackType = await media.withLocalFile(video.originalKey, (from) => rewrite(video, plan, from, to));
      },
      async ({ key, size, path }) => {
        const measures = await inWorker("measureFile", path, 10 * MINUTE).catch(() => {
          throw new UnplayableError(DAMAGED);
        });
        return updateUpload(core, video, {
          status: "ready",
          playbackKey: key,
          playbackSize: size,
          playbackType,
          ...measures,
        });
      },
    );
  }

  async function addPoster(videoId: string): Promise<void> {
    const video = await readUploaded(videoId);
    if (video?.status !== "ready" || video.posterKey) {
      return;
    }
    const atSeconds = Math.min(1, (video.duration ?? 0) / 2);
    await storeNewFile(
      core,
      video,
      (to) =>
        media.withLocalFile(video.originalKey, (from) => takePoster(ffmpegJob(video, from, to), atSeconds)),
      ({ key, size }) =>
        updateMedia(core, video, (now) =>
          now.posterKey || !size ? undefined : { posterKey: key, posterSize: size },
        ),
    ).catch((err) => log.debug({ err }, "no poster was made"));
  }

  async function settle(video: Uploaded, onPlanned: () => void): Promise<void> {
    const plan = await media.withLocalFile(video.originalKey, (path) =>
      inWorker("plan", { path, container: video.container }, 10 * MINUTE).catch(
        (): worker.Plan => ({
          action: "convert",
          cause: "its file is damaged or unusual",
          keepsPicture: false,
        }),
      ),
    );
    if (plan.action === "refuse") {
      // With no container, the partial file cannot be downloaded either.
      await updateUpload(core, video, { status: "failed", error: plan.error, container: null });
    } else if (plan.action === "play") {
      await updateUpload(core, video, { status: "ready", playbackType: plan.type, ...plan.measures });
    } else {
      onPlanned();
      await inTurn("slow", () =>
        // Another process may have done it during the wait.
        database.exclusive(`convert:${video.id}`, async () => {
          if (!stopping.signal.aborted && (await readUploaded(video.id))?.status === "processing") {
            await makePlayable(video, plan);
          }
        }),
      );
    }
  }

  async function run(videoId: string, onPlanned: () => void): Promise<void> {
    const video = await readUploaded(videoId);
    if (video?.status !== "processing") {
      return;
    }
    await settle(video, onPlanned).catch((error) => {
      if (stopping.signal.aborted) {
        return undefined;
      }
      if (error instanceof UnplayableError) {
        return updateUpload(core, video, { status: "failed", error: error.message });
      }
      return error instanceof MissingFileError ? markBytesGone(core, video) : Promise.reject(error);
    });
    onPlanned();
    await inTurn("poster", () => addPoster(videoId));
  }

  /** Resolves once the video is ready, failed or queued, so that most uploads end with it playable. */
  function start(videoId: string): Promise<void> {
    return new Promise((resolve) => {
      const job = (jobs.get(videoId) ?? Promise.resolve())
        .then(() => run(videoId, resolve))
        .catch((err) => log.error({ err, videoId }, "could not process a video; it will be tried again"))
        .finally(() => {
          if (jobs.get(videoId) === job) {
            jobs.delete(videoId);
          }
          resolve();
        });
      jobs.set(videoId, job);
      void sleep(5 * SECOND, undefined, { ref: false }).then(resolve);
    });
  }

  return {
    start,
    /** Picks up what a stopped process left. */
    async resume(): Promise<void> {
      const waiting = await database.sql
        .selectFrom("videos")
        .select("id")
        .where("status", "=", "processing")
        .where("removed", "=", 0)
        .execute();
      for (const { id } of waiting.filter((video) => !jobs.has(video.id))) {
        void start(id);
      }
    },
    async close(): Promise<void> {
      stopping.abort();
      await pool.destroy();
      await Promise.all(jobs.values());
    },
  };
}

export type Processor = ReturnType<typeof createProcessor>;
