import { createReadStream, openAsBlob, type ReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { ChunkSize } from "@reelpass/shared/chunk-size";
import { unreachable } from "@reelpass/shared/http-client";
import { API_PREFIX } from "@reelpass/shared/paths";
import { routePath } from "@reelpass/shared/routes/route-path";
import { sendIndexAhead } from "@reelpass/shared/send-ahead";
import { HOUR, SECOND } from "@reelpass/shared/time";
import { fromTusError, type TusError, throwOnServerError } from "@reelpass/shared/tus-errors";
import { Upload } from "tus-js-client";

const STALL_TIMEOUT = 20 * SECOND;
const MAX_STALLS_IN_ROW = 3;
/** A conflict over the offset, and a lock that an earlier request still holds. */
const RETRIED_REFUSALS = [409, 423];
const MAX_DISK_FULL_DELAY = 30 * SECOND;

export interface UploadRequest {
  videoId: string;
  path: string;
  onProgress?(sentBytes: number, size: number): void;
  /** Called with a sentence for the user when the upload pauses because the server's disk is full. */
  onDiskFull?(message: string): void;
  /** How long such a pause may last before the upload fails with 507, in milliseconds. An hour by default. */
  diskFullTimeout?: number;
}

/** Opens a file for tus. Its own reader leaves the file open for every chunk that is refused half way. */
function openChunks(path: string, size: number) {
  let chunk: ReadStream | undefined;
  return {
    size,
    close: () => void chunk?.destroy(),
    async slice(start: number, end: number) {
      chunk?.destroy();
      chunk = createReadStream(path, { start, end: end - 1 });
      return { value: Object.assign(chunk, { size: end - start }), done: end >= size };
    },
  };
}

export async function uploadFile(
  serverUrl: string,
  token: string,
  { videoId, path, onProgress, onDiskFull, diskFullTimeout = HOUR }: UploadRequest,
): Promise<void> {
  const { size } = await stat(path);
  const chunks = openChunks(path, size);
  const chunkSize = new ChunkSize();
  let sendingIndex: Promise<void> | undefined;
  let timer: NodeJS.Timeout | undefined;
  /** How long the upload has waited for disk space since a chunk was last stored. */
  let waited = 0;
  await new Promise<void>((resolve, reject) => {
    /** Restarts the stall timer. A connection can go silent without closing, and a new one resumes the upload. */
    function expectProgress(stallsInRow = 0): void {
      clearTimeout(timer);
      timer = setTimeout(
        async () => {
          await upload.abort();
          if (stallsInRow >= MAX_STALLS_IN_ROW) {
            return reject(unreachable(serverUrl));
          }
          start(stallsInRow + 1);
        },
        STALL_TIMEOUT * (stallsInRow + 1),
      );
    }
    function start(stallsInRow = 0): void {
      upload.start();
      expectProgress(stallsInRow);
    }
    function waitForSpace(): void {
      if (waited === 0) {
        onDiskFull?.(
          "The server's disk is full. What was sent is kept, and the upload resumes when there is room.",
        );
      }
      const delay = Math.min(Math.max(waited, SECOND), MAX_DISK_FULL_DELAY);
      waited += delay;
      clearTimeout(timer);
      timer = setTimeout(start, delay);
    }
    const upload = new Upload(Buffer.alloc(0), {
      fileReader: { openFile: async () => chunks },
      endpoint: serverUrl + API_PREFIX + routePath("POST /uploads"),
      headers: { authorization: `Bearer ${token}` },
      metadata: { videoId },
      chunkSize: chunkSize.bytes,
      storeFingerprintForResuming: false,
      retryDelays: [0, 1000, 3000, 10_000],
      onAfterResponse(request, response) {
        if (response.getStatus() >= 400) {
          // The answer can come before the body is sent, and the rest of it would hold the connection open.
          void request.abort();
        }
        throwOnServerError(request, response);
      },
      onShouldRetry(failure) {
        const error = fromTusError(failure, serverUrl);
        const isSmaller = chunkSize.shrinkAfter(error, failure.originalRequest?.getMethod());
        upload.options.chunkSize = chunkSize.bytes;
        return (
          isSmaller || (error.isTemporary && !error.isDiskFull) || RETRIED_REFUSALS.includes(error.status)
        );
      },
      onProgress(sentBytes) {
        expectProgress();
        onProgress?.(sentBytes, size);
      },
      onChunkComplete(bytes) {
        chunkSize.accept(bytes);
        waited = 0;
      },
      onUploadUrlAvailable() {
        sendingIndex ??= openAsBlob(path)
          .then((file) => sendIndexAhead(serverUrl, token, upload.url ?? "", file))
          // Without it the video can be watched only once it is all there, but the upload still succeeds.
          .catch(() => undefined);
      },
      onSuccess: () => resolve(),
      onError(failure: TusError) {
        const error = fromTusError(failure, serverUrl);
        // No late progress report may replace the timer.
        chunks.close();
        return error.isDiskFull && waited < diskFullTimeout ? waitForSpace() : reject(error);
      },
    });
    start();
  }).finally(() => {
    clearTimeout(timer);
    chunks.close();
  });
  await sendingIndex;
}
