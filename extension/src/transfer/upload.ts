import type { VideoSummary } from "@reelpass/shared/api";
import { RequestError, toRequestError, unreachable } from "@reelpass/shared/http-client";
import { LIMITS } from "@reelpass/shared/limits";
import { API_PREFIX } from "@reelpass/shared/paths";
import { sendIndexAhead } from "@reelpass/shared/send-ahead";
import { type DetailedError, type HttpStack, Upload } from "tus-js-client";
import { db } from "../store/database.ts";
import { readDeviceFile } from "../store/device-files.ts";
import { askServer, requireSession, sendToServer, serverSupports } from "../store/session.ts";
import type { Transfer } from "../store/transfer.ts";
import { TransferError } from "../store/transfer-error.ts";

/** The worker has no XMLHttpRequest. */
const fetchStack: HttpStack = {
  getName: () => "fetch",
  createRequest(method, url) {
    const headers = new Headers();
    const aborter = new AbortController();
    return {
      getMethod: () => method,
      getURL: () => url,
      setHeader: (name, value) => headers.set(name, value),
      getHeader: (name) => headers.get(name) ?? undefined,
      setProgressHandler: () => undefined,
      getUnderlyingObject: () => undefined,
      abort: async () => aborter.abort(),
      async send(body) {
        const response = await fetch(url, {
          method,
          headers,
          body,
          signal: aborter.signal,
          cache: "no-store",
        });
        const text = await response.text();
        return {
          getStatus: () => response.status,
          getHeader: (name) => response.headers.get(name) ?? undefined,
          getBody: () => text,
          getUnderlyingObject: () => response,
        };
      },
    };
  },
};

type Save = (changes: Partial<Transfer>) => Promise<void>;

async function sendBytes(
  { videoId, attemptId, uploadUrl }: Transfer,
  signal: AbortSignal,
  save: Save,
): Promise<void> {
  const session = await requireSession();
  const { serverUrl, deviceToken } = session;
  const file = await readDeviceFile(attemptId);
  signal.throwIfAborted();
  await new Promise<void>((resolve, reject) => {
    const upload = new Upload(file, {
      endpoint: `${serverUrl}${API_PREFIX}/uploads`,
      uploadUrl,
      headers: { authorization: `Bearer ${deviceToken}` },
      metadata: { videoId },
      chunkSize: LIMITS.uploadChunkBytes,
      httpStack: fetchStack,
      storeFingerprintForResuming: false,
      retryDelays: null,
      // On any failed HEAD, tus would start from nothing. Only a refusal should make it do so.
      onAfterResponse: (_, response) =>
        response.getStatus() >= 500
          ? Promise.reject(toRequestError(response.getStatus(), response.getBody()))
          : undefined,
      onUploadUrlAvailable() {
        void save({ uploadUrl: upload.url });
        if (serverSupports(session, "playback")) {
          sendIndexAhead(serverUrl, deviceToken, upload.url ?? "", file, signal).catch((error) =>
            console.warn(
              "The index could not be sent ahead, so the video can be watched only once it is all there",
              error,
            ),
          );
        }
      },
      onChunkComplete: (_, doneBytes, size) =>
        void save({ doneBytes, fraction: doneBytes / size, failuresInRow: 0 }),
      onSuccess: () => resolve(),
      onError(error) {
        const { originalResponse: response, causingError } = error as DetailedError;
        const known = causingError instanceof RequestError ? causingError : unreachable(serverUrl);
        reject(response ? toRequestError(response.getStatus(), response.getBody()) : known);
      },
    });
    signal.addEventListener("abort", () => upload.abort().finally(() => reject(signal.reason)));
    upload.start();
  });
}

/** Resolves only when the server has said that it holds the whole video. */
export async function upload(transfer: Transfer, signal: AbortSignal, save: Save): Promise<void> {
  const { videoId, uploadUrl } = transfer;
  const poster = await db.posters.get(videoId);
  if (poster && !uploadUrl) {
    await sendToServer("PUT", `/videos/${videoId}/poster`, { body: poster.image, signal }).catch((error) =>
      console.warn("The poster could not be sent, so the video goes without it", error),
    );
  }
  await sendBytes(transfer, signal, save).catch((error) => {
    // Any other conflict is about the offset, which the next try asks for again.
    if (error.status === 409 && error.code !== "alreadyUploaded") {
      throw new TransferError("The upload was interrupted.", { isTemporary: true });
    }
    if (error.status !== 409) {
      throw error;
    }
  });
  if ((await askServer<VideoSummary>("GET", `/videos/${videoId}`)).status === "uploading") {
    throw new TransferError("The server has not confirmed the upload yet.", { isTemporary: true });
  }
}
