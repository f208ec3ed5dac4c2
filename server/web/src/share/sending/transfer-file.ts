import { ChunkSize } from "@reelpass/shared/chunk-size";
import { toRequestError, unreachable } from "@reelpass/shared/http-client";
import { API_PREFIX } from "@reelpass/shared/paths";
import { routePath } from "@reelpass/shared/routes/route-path";
import { MINUTE } from "@reelpass/shared/time";
import { fromTusError, type TusError } from "@reelpass/shared/tus-errors";
import { Upload } from "tus-js-client";
import { lastPathSegment, serverUrl } from "../../server-url.ts";
import type { Transfer } from "./send-queue.ts";

/** A dead connection can stay open for many minutes, so one that shows no progress for this long is given up. */
const STALL_TIMEOUT = MINUTE;

/** Makes one attempt at sending a file, from wherever its upload has got to. */
export function transferFile(
  { file, fingerprint, uploadId, signal, onProgress }: Transfer,
  headers: Record<string, string>,
  authorName: string,
): Promise<void> {
  const endpoint = serverUrl + API_PREFIX + routePath("POST /grant/uploads");
  const chunkSize = new ChunkSize();
  let stall: ReturnType<typeof setTimeout>;
  return new Promise<void>((resolve, reject) => {
    const stop = (reason: unknown) => upload.abort().finally(() => reject(reason));
    function expectProgress(): void {
      clearTimeout(stall);
      stall = setTimeout(stop, STALL_TIMEOUT, unreachable(serverUrl));
    }
    const upload = new Upload(file, {
      endpoint,
      uploadUrl: uploadId && `${endpoint}/${uploadId}`,
      headers,
      metadata: { filename: file.name, authorName, fingerprint },
      chunkSize: chunkSize.bytes,
      storeFingerprintForResuming: false,
      retryDelays: null,
      onBeforeRequest: expectProgress,
      onAfterResponse(request, response) {
        // After any refused HEAD, tus would start a second upload.
        if (request.getMethod() === "HEAD" && response.getStatus() >= 400) {
          throw toRequestError(response.getStatus(), "");
        }
      },
      onUploadUrlAvailable: () => onProgress({ uploadId: lastPathSegment(upload.url ?? endpoint) }),
      onProgress(uploadedBytes) {
        expectProgress();
        onProgress({ uploadedBytes });
      },
      onChunkComplete: (bytes) => chunkSize.accept(bytes),
      onSuccess: () => resolve(),
      onError(failure: TusError) {
        const error = fromTusError(failure, serverUrl);
        if (chunkSize.shrinkAfter(error, failure.originalRequest?.getMethod())) {
          upload.options.chunkSize = chunkSize.bytes;
          upload.start();
        } else {
          reject(error);
        }
      },
    });
    signal.addEventListener("abort", () => stop(signal.reason));
    upload.start();
  }).finally(() => clearTimeout(stall));
}
