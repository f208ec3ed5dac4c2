// tus moves the bytes, and calls the steps in upload-steps.ts.

import { LIMITS } from "@reelpass/shared/limits";
import { API_PREFIX } from "@reelpass/shared/paths";
import { routePath } from "@reelpass/shared/routes/route-path";
import { EVENTS, type ServerOptions, type Upload } from "@tus/server";
import { ApiError } from "../../platform/http/api-error.ts";
import { basePathOf } from "../../platform/http/base-path.ts";
import type { Call } from "../../platform/http/route.ts";
import { toApiError } from "../../platform/http/to-api-error.ts";
import { DiskFullError } from "../../platform/storage/disk-space.ts";
import { newKey } from "../../platform/storage/keys.ts";
import type { MediaStore } from "../../platform/storage/store.ts";
import { type BeforeReply, TusServer } from "./tus-server.ts";
import { createUploadLocker } from "./upload-locker.ts";
import type { UploadNeeds } from "./upload-steps.ts";
import { beginUpload, finishUpload, recordUploadProgress, videoOfUpload } from "./upload-steps.ts";

function openDatastore(media: MediaStore) {
  const datastore = media.openUploads();
  const getUpload = datastore.getUpload.bind(datastore);
  // tus answers 404 whatever went wrong, on which a client would throw its progress away and start again.
  datastore.getUpload = (id) =>
    getUpload(id).catch(async (error) => {
      await media.checkPresent();
      return getUpload(id).catch(() => Promise.reject(error));
    });
  return datastore;
}

interface TusOptions extends Pick<ServerOptions, "path" | "namingFunction" | "maxSize" | "onUploadCreate"> {
  onProgress(upload: Upload): Promise<void>;
  onFinish(upload: Upload): Promise<void>;
}

/** Makes a tus endpoint over the media store. Members' uploads have one, and guests' another. */
export function createTus(needs: UploadNeeds, { onProgress, onFinish, ...options }: TusOptions) {
  const { database, media, settings, log } = needs;
  const tus = new TusServer({
    ...options,
    datastore: openDatastore(media),
    generateUrl: (_, { path, id }) => `${basePathOf(settings.publicUrl)}${path}/${id}`,
    // By default tus takes what follows the last slash, even in the query, where the guard never looked.
    getFileIdFromRequest: ({ url }) => decodeURIComponent(new URL(url).pathname.split("/").at(-1) ?? ""),
    locker: createUploadLocker(database),
    postReceiveInterval: 1000,
    onUploadFinish: (_, upload) => onFinish(upload).then(() => ({})),
    onResponseError(_, thrown) {
      if ("status_code" in thrown) {
        return undefined;
      }
      const { status, code, message } = toApiError(thrown);
      if (status >= 500) {
        log.error({ err: thrown }, "could not store an upload");
      }
      return { status_code: status, body: JSON.stringify({ error: { code, message } }) };
    },
  });

  /** Logs a failure to record progress, which the next request repeats. A refusal means a replaced or removed upload. */
  function logProgressFailure(err: unknown): void {
    const isRefusal = err instanceof ApiError || (err as { status_code?: number }).status_code;
    log[isRefusal ? "debug" : "warn"]({ err }, "an upload's progress was not noted");
  }
  tus.on(EVENTS.POST_RECEIVE, (_, upload) => onProgress(upload).catch(logProgressFailure));

  return {
    answer: ({ request, reply }: Call, beforeReply?: BeforeReply) =>
      tus.handle(request.raw, reply.hijack().raw, beforeReply),
    /** Records progress, or finishes an upload whose last byte was stored just before a crash: its client thinks it done. */
    catchUp: (uploadId: string) =>
      tus.datastore
        .getUpload(uploadId)
        .then((upload) => (upload.offset === upload.size ? onFinish : onProgress)(upload))
        .catch(logProgressFailure),
  };
}

/** Call it before reading a body: a refusal in mid-body closes the connection, and the client may not see why. */
export async function requireRoomForBody({ space }: UploadNeeds, { request }: Call): Promise<void> {
  const length = Number(request.headers["content-length"] ?? 0);
  if (length > 0 && !(await space.makeRoom(Math.min(length, LIMITS.uploadChunkBytes)))) {
    throw new DiskFullError();
  }
}

export function createUploads(needs: UploadNeeds) {
  const { answer, catchUp } = createTus(needs, {
    path: API_PREFIX + routePath("POST /uploads"),
    namingFunction: (_, metadata) => newKey(metadata?.videoId ?? ""),
    // A size that is stated at the start is judged by `beginUpload`, which says why.
    maxSize: ({ method, headers }) =>
      method === "POST" && headers.has("upload-length") ? 0 : needs.settings.maxVideoSize,
    onUploadCreate: (_, upload) => beginUpload(needs, upload).then(() => ({})),
    onProgress: (upload) => recordUploadProgress(needs, upload),
    onFinish: (upload) => finishUpload(needs, upload),
  });
  return {
    start: (call: Call) => answer(call),
    async sendOffset(call: Call, uploadId: string): Promise<void> {
      await videoOfUpload(needs, uploadId);
      await catchUp(uploadId);
      await answer(call);
    },
    async append(call: Call, uploadId: string): Promise<void> {
      await videoOfUpload(needs, uploadId);
      await requireRoomForBody(needs, call);
      await answer(call);
      await catchUp(uploadId);
    },
  };
}

export type Uploads = ReturnType<typeof createUploads>;
