// tus moves the bytes, and calls the steps in upload-steps.ts.

import { LIMITS } from "@reelpass/shared/limits";
import { API_PREFIX } from "@reelpass/shared/paths";
import { routePath } from "@reelpass/shared/routes/route-path";
import { EVENTS } from "@tus/server";
import { ApiError } from "../../platform/http/api-error.ts";
import { basePathOf } from "../../platform/http/base-path.ts";
import type { Call } from "../../platform/http/route.ts";
import { toApiError } from "../../platform/http/to-api-error.ts";
import { DiskFullError } from "../../platform/storage/disk-space.ts";
import { newKey } from "../../platform/storage/keys.ts";
import type { MediaStore } from "../../platform/storage/store.ts";
import { TusServer } from "./tus-server.ts";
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

export function createUploads(needs: UploadNeeds) {
  const { database, media, settings, log } = needs;
  const tus = new TusServer({
    path: API_PREFIX + routePath("POST /uploads"),
    datastore: openDatastore(media),
    generateUrl: (_, { path, id }) => `${basePathOf(settings.publicUrl)}${path}/${id}`,
    // By default tus takes what follows the last slash, even in the query, where the guard never looked.
    getFileIdFromRequest: ({ url }) => decodeURIComponent(new URL(url).pathname.split("/").at(-1) ?? ""),
    namingFunction: (_, metadata) => newKey(metadata?.videoId ?? ""),
    locker: createUploadLocker(database),
    postReceiveInterval: 1000,
    // A size that is stated at the start is judged by `beginUpload`, which says why.
    maxSize: ({ method, headers }) =>
      method === "POST" && headers.has("upload-length") ? 0 : settings.maxVideoSize,
    onUploadCreate: (_, upload) => beginUpload(needs, upload).then(() => ({})),
    onUploadFinish: (_, upload) => finishUpload(needs, upload).then(() => ({})),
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
  tus.on(EVENTS.POST_RECEIVE, (_, upload) => recordUploadProgress(needs, upload).catch(logProgressFailure));

  /** Records progress, or finishes an upload whose last byte was stored just before a crash: its client thinks it done. */
  async function catchUp(uploadId: string): Promise<void> {
    const upload = await tus.datastore.getUpload(uploadId);
    await (upload.offset === upload.size ? finishUpload : recordUploadProgress)(needs, upload);
  }

  const answer = ({ request, reply }: Call) => tus.handle(request.raw, reply.hijack().raw);
  return {
    start: answer,
    async sendOffset(call: Call, uploadId: string): Promise<void> {
      await videoOfUpload(needs, uploadId);
      await catchUp(uploadId).catch(logProgressFailure);
      await answer(call);
    },
    async append(call: Call, uploadId: string): Promise<void> {
      await videoOfUpload(needs, uploadId);
      // Checked first, because a refusal in mid-body closes the connection, and the client may not see why.
      const length = Number(call.request.headers["content-length"] ?? 0);
      if (length > 0 && !(await needs.space.makeRoom(Math.min(length, LIMITS.uploadChunkBytes)))) {
        throw new DiskFullError();
      }
      await answer(call);
      await catchUp(uploadId).catch(logProgressFailure);
    },
  };
}

export type Uploads = ReturnType<typeof createUploads>;
