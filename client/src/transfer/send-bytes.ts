import type { VideoSummary } from "@reelpass/shared/api";
import { ChunkSize } from "@reelpass/shared/chunk-size";
import { API_PREFIX } from "@reelpass/shared/paths";
import { routePath } from "@reelpass/shared/routes/route-path";
import { sendIndexAhead, sendTailAhead } from "@reelpass/shared/send-ahead";
import { fromTusError, type TusError, throwOnServerError } from "@reelpass/shared/tus-errors";
import { Upload, type UploadOptions } from "tus-js-client";
import type { Session } from "../store/database.ts";
import type { DeviceCopy } from "../store/device-copy.ts";
import { findFile } from "../store/device-files.ts";
import { requireSession, sendToServer, serverSupports } from "../store/session.ts";
import { type Transfer, tailFileOf } from "../store/transfer.ts";
import { TransferError } from "../store/transfer-error.ts";
import { stallTimeoutAfter } from "./copy-job.ts";
import { createFetchStack } from "./tus-request.ts";

export interface UploadJob {
  transfer: Transfer;
  copy: DeviceCopy;
  signal: AbortSignal;
  save(changes: Partial<Transfer>): Promise<void>;
}

/** Reads a copy that may still be growing. */
function readerOf(copy: DeviceCopy, size: number | null): UploadOptions["fileReader"] {
  // The server takes the last byte for the end, so that waits until the copy is known to be whole.
  const readable = () => (copy.isWhole ? copy.size : Math.min(copy.size, size ?? copy.size) - 1);
  async function slice(start: number, end: number) {
    while (!copy.isWhole && readable() <= start) {
      await copy.growth;
    }
    return {
      value: copy.read(start, Math.min(end, readable())),
      done: copy.isWhole && end >= copy.size,
    };
  }
  return { openFile: async () => ({ size: size ?? 0, slice, close: () => undefined }) };
}

/** Aborts a stalled upload. `fetch` reports no upload progress, so this polls the server's byte count. */
function watchUpload(
  { videoId, stalls }: Transfer,
  sending: Promise<Response>,
  abort: (reason: Error) => void,
): Promise<Response> {
  const stallTimeout = stallTimeoutAfter(stalls) / 2;
  let seen: number | undefined;
  const timer = setInterval(async () => {
    const asking = sendToServer("GET", `/videos/${videoId}`, {
      signal: AbortSignal.timeout(stallTimeout / 2),
    });
    // No answer is no progress.
    const video: VideoSummary | undefined = await asking
      .then((response) => response.json())
      .catch(() => undefined);
    if (seen !== undefined && (video?.uploadedBytes ?? 0) <= seen) {
      abort(new TransferError("The upload has stalled.", { isTemporary: true, isStall: true }));
    }
    seen = video?.uploadedBytes ?? 0;
  }, stallTimeout);
  return sending.finally(() => clearInterval(timer));
}

async function sendIndex(
  { transfer, copy, signal }: UploadJob,
  session: Session,
  uploadUrl: string,
): Promise<void> {
  const { serverUrl, deviceToken } = session;
  const tail = await findFile(tailFileOf(transfer.attemptId));
  if (tail?.size && transfer.outline?.size) {
    return sendTailAhead(serverUrl, deviceToken, uploadUrl, tail, transfer.outline.size, signal);
  }
  while (!copy.isWhole) {
    await copy.growth;
  }
  await sendIndexAhead(serverUrl, deviceToken, uploadUrl, copy.read(), signal);
}

export async function sendBytes(job: UploadJob): Promise<void> {
  const { transfer, copy, signal, save } = job;
  const { videoId, uploadUrl, outline } = transfer;
  const session = await requireSession();
  const { serverUrl, deviceToken } = session;
  const size = copy.isWhole ? copy.size : (outline?.size ?? null);
  const isSizeDeferred = size === null || Boolean(uploadUrl && transfer.isSizeDeferred);
  const chunkSize = new ChunkSize();
  let { indexSentTo } = transfer;
  signal.throwIfAborted();
  await new Promise<void>((resolve, reject) => {
    const upload = new Upload(new Blob(), {
      fileReader: readerOf(copy, size),
      uploadLengthDeferred: isSizeDeferred,
      endpoint: serverUrl + API_PREFIX + routePath("POST /uploads"),
      uploadUrl,
      headers: { authorization: `Bearer ${deviceToken}` },
      metadata: { videoId, ...(outline?.duration && { duration: String(outline.duration) }) },
      chunkSize: chunkSize.bytes,
      httpStack: createFetchStack((sending, abort) => watchUpload(transfer, sending, abort)),
      storeFingerprintForResuming: false,
      retryDelays: null,
      onAfterResponse: throwOnServerError,
      onUploadUrlAvailable() {
        void save({ uploadUrl: upload.url, isSizeDeferred });
        if (serverSupports(session, "playback") && !isSizeDeferred && indexSentTo !== upload.url) {
          indexSentTo = upload.url;
          sendIndex(job, session, upload.url ?? "")
            .then(() => save({ indexSentTo: upload.url }))
            .catch((error) =>
              console.warn(
                "The index could not be sent ahead, so the video can be watched only once it is all there",
                error,
              ),
            );
        }
      },
      onChunkComplete(bytes, doneBytes) {
        chunkSize.accept(bytes);
        if (copy.isWhole) {
          void save({ doneBytes, fraction: doneBytes / copy.size, failuresInRow: 0 });
        }
      },
      onSuccess: () => resolve(),
      onError(failure: TusError) {
        const error = fromTusError(failure, serverUrl);
        if (failure.causingError instanceof TransferError) {
          reject(failure.causingError);
        } else if (chunkSize.shrinkAfter(error, failure.originalRequest?.getMethod())) {
          upload.options.chunkSize = chunkSize.bytes;
          upload.start();
        } else {
          reject(error);
        }
      },
    });
    signal.addEventListener("abort", () => upload.abort().finally(() => reject(signal.reason)));
    upload.start();
  });
}
