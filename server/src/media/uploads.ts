// tus moves the bytes. This file decides whether an upload may start, and what its end means.
import { RECOGNITION_BYTES, recogniseContainer } from "@reelpass/shared/containers";
import { formatBytes } from "@reelpass/shared/format";
import { API_PREFIX } from "@reelpass/shared/paths";
import { EVENTS, Server, type Upload } from "@tus/server";
import type { Sql, VideoRow } from "../db/tables.ts";
import { ApiError, notFound } from "../http/api-error.ts";
import { basePathOf } from "../http/create-app.ts";
import { toApiError } from "../http/to-api-error.ts";
import type { Core } from "../services.ts";
import type { Processor } from "./processor.ts";
import { MissingFileError } from "./store.ts";
import { createUploadLocker } from "./upload-locker.ts";
import { embedOf, NO_BYTES, newKey, readVideo, updateMedia, updateUpload } from "./video-row.ts";

export function videoIdOf(uploadId: string): string {
  return uploadId.split(".")[0] ?? "";
}

async function checkRoom({ settings }: Core, sql: Sql, video: VideoRow, size: number): Promise<void> {
  if (size > settings.maxVideoSize) {
    const sizes = `${formatBytes(size)}, over this server's limit of ${formatBytes(settings.maxVideoSize)}`;
    throw new ApiError(413, "tooLarge", `The video is ${sizes}.`);
  }
  const { used } = await sql
    .selectFrom("videos")
    .select(({ fn, lit, eb }) =>
      fn.sum(eb(fn.coalesce("size", lit(0)), "+", fn.coalesce("playbackSize", lit(0)))).as("used"),
    )
    .where("teamId", "=", video.teamId)
    .where("removed", "=", 0)
    .where("id", "!=", video.id)
    .executeTakeFirstOrThrow();
  if (Number(used) + size > settings.teamQuota) {
    const quota = formatBytes(settings.teamQuota);
    throw new ApiError(
      413,
      "overQuota",
      `The video does not fit in the team's ${quota} of storage. Delete some videos.`,
    );
  }
}

/** A new upload takes the place of an unfinished or failed one, and never of a video that people can watch. */
async function begin(core: Core, { id, size }: Upload): Promise<void> {
  if (!size) {
    throw new ApiError(400, "emptyFile", size === 0 ? "The file is empty." : "Upload-Length is required.");
  }
  await updateMedia(core, await readVideo(core.database, videoIdOf(id)), async (video, sql) => {
    if (embedOf(video) || video.status === "ready" || video.status === "processing") {
      throw new ApiError(409, "alreadyUploaded", "This video is already on the server.");
    }
    await checkRoom(core, sql, video, size);
    return { ...NO_BYTES, status: "uploading", error: null, originalKey: id, size, uploadedAt: core.now() };
  });
}

async function readStart({ media }: Core, key: string, size: number): Promise<Buffer> {
  const parts = [];
  for await (const chunk of media.read(key, 0, Math.min(size, RECOGNITION_BYTES) - 1)) {
    parts.push(Buffer.from(chunk));
  }
  return Buffer.concat(parts);
}

class TusServer extends Server {
  /** tus words its own refusals as plain text. They leave in the shape of every other error. */
  override write(...[context, headers, status, body = ""]: Parameters<Server["write"]>) {
    if (status < 400) {
      return super.write(context, headers, status, body);
    }
    headers.set("content-type", "application/json");
    const error = { code: "badUpload", message: body.trim() };
    return super.write(context, headers, status, body.startsWith("{") ? body : JSON.stringify({ error }));
  }
}

export function createUploads(core: Core, processor: Processor) {
  async function videoOf(uploadId: string): Promise<VideoRow> {
    const video = await readVideo(core.database, videoIdOf(uploadId));
    if (video.originalKey !== uploadId) {
      throw notFound("upload");
    }
    return video;
  }

  async function finish({ id, offset }: Upload): Promise<void> {
    const video = await videoOf(id);
    if (video.status !== "uploading") {
      return;
    }
    const start = await readStart(core, id, offset).catch(async (error) => {
      // A crash can leave S3 with every part and no file. The client then has to start again.
      if (error instanceof MissingFileError) {
        await updateUpload(core, video, NO_BYTES);
      }
      throw error;
    });
    const container = await recogniseContainer(start).catch(async ({ message }) => {
      await updateUpload(core, video, { ...NO_BYTES, status: "failed", error: message });
      throw new ApiError(415, "notVideo", message);
    });
    await updateUpload(core, video, { status: "processing", container, uploadedBytes: offset });
    await processor.start(video.id);
  }

  async function noteProgress({ id, offset }: Upload): Promise<void> {
    const video = await videoOf(id);
    if (video.status === "uploading" && offset > video.uploadedBytes) {
      await updateUpload(core, video, { uploadedBytes: offset, uploadedAt: core.now() });
    }
  }

  const tus = new TusServer({
    path: `${API_PREFIX}/uploads`,
    datastore: core.media.openUploads(),
    generateUrl: (_, { path, id }) => `${basePathOf(core.settings.publicUrl)}${path}/${id}`,
    // By default tus takes what follows the last slash, even in the query, where the guard never looked.
    getFileIdFromRequest: ({ url }) => decodeURIComponent(new URL(url).pathname.split("/").at(-1) ?? ""),
    namingFunction: (_, metadata) => newKey(metadata?.videoId ?? ""),
    locker: createUploadLocker(core.database),
    postReceiveInterval: 1000,
    onUploadCreate: (_, upload) => begin(core, upload).then(() => ({})),
    onUploadFinish: (_, upload) => finish(upload).then(() => ({})),
    onResponseError(_, thrown) {
      if ("status_code" in thrown) {
        return undefined;
      }
      const { status, code, message } = toApiError(thrown);
      if (status >= 500) {
        core.log.error({ err: thrown }, "could not store an upload");
      }
      return { status_code: status, body: JSON.stringify({ error: { code, message } }) };
    },
  });
  const quietly = (work: Promise<void>) =>
    work.catch((err) => core.log.debug({ err }, "upload progress not noted"));
  tus.on(EVENTS.POST_RECEIVE, (_, upload) => quietly(noteProgress(upload)));

  return {
    tus,
    videoOf,
    /** Also ends an upload whose last byte was stored just before a crash, which its client takes as done. */
    async catchUp(uploadId: string): Promise<void> {
      const upload = await tus.datastore.getUpload(uploadId).catch(() => undefined);
      if (upload) {
        await quietly(upload.offset === upload.size ? finish(upload) : noteProgress(upload));
      }
    },
  };
}

export type Uploads = ReturnType<typeof createUploads>;
