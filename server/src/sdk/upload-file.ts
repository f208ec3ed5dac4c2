import { createReadStream, openAsBlob } from "node:fs";
import { stat } from "node:fs/promises";
import { toRequestError, unreachable } from "@reelpass/shared/http-client";
import { LIMITS } from "@reelpass/shared/limits";
import { API_PREFIX } from "@reelpass/shared/paths";
import { routePath } from "@reelpass/shared/routes/route-path";
import { sendIndexAhead } from "@reelpass/shared/send-ahead";
import { SECOND } from "@reelpass/shared/time";
import { type DetailedError, Upload } from "tus-js-client";

const STALL_TIMEOUT = 20 * SECOND;
const MAX_STALLS_IN_ROW = 3;

export interface UploadRequest {
  videoId: string;
  path: string;
  onProgress?(sentBytes: number, size: number): void;
}

export async function uploadFile(
  serverUrl: string,
  token: string,
  { videoId, path, onProgress }: UploadRequest,
): Promise<void> {
  const { size } = await stat(path);
  let sendingIndex: Promise<void> | undefined;
  let timer: NodeJS.Timeout | undefined;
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
          upload.start();
          expectProgress(stallsInRow + 1);
        },
        STALL_TIMEOUT * (stallsInRow + 1),
      );
    }
    const upload = new Upload(createReadStream(path), {
      endpoint: serverUrl + API_PREFIX + routePath("POST /uploads"),
      headers: { authorization: `Bearer ${token}` },
      metadata: { videoId },
      uploadSize: size,
      chunkSize: LIMITS.uploadChunkBytes,
      storeFingerprintForResuming: false,
      retryDelays: [0, 1000, 3000, 10_000],
      onProgress(sentBytes) {
        expectProgress();
        onProgress?.(sentBytes, size);
      },
      onUploadUrlAvailable() {
        sendingIndex ??= openAsBlob(path)
          .then((file) => sendIndexAhead(serverUrl, token, upload.url ?? "", file))
          // Without it the video can be watched only once it is all there, but the upload still succeeds.
          .catch(() => undefined);
      },
      onSuccess: () => resolve(),
      onError(error) {
        const response = (error as DetailedError).originalResponse;
        reject(response ? toRequestError(response.getStatus(), response.getBody()) : unreachable(serverUrl));
      },
    });
    upload.start();
    expectProgress();
  }).finally(() => clearTimeout(timer));
  await sendingIndex;
}
