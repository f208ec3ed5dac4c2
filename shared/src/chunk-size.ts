// Finds an upload chunk size that a proxy's cap on request bodies lets through.

import type { RequestError } from "./http-client.ts";
import { LIMITS } from "./limits.ts";

/** nginx and its Kubernetes ingress allow 1 MiB unless they are told otherwise. */
export const CHUNK_SIZES: readonly number[] = [LIMITS.uploadChunkBytes, 1_000_000, 250_000, 60_000];

/** The chunk size of one upload. */
export class ChunkSize {
  bytes: number = LIMITS.uploadChunkBytes;
  #largestAccepted = 0;

  accept(bytes: number): void {
    this.#largestAccepted = Math.max(this.#largestAccepted, bytes);
  }

  /**
   * Adjusts the size after a failed request, and returns whether a smaller chunk is worth trying.
   *
   * A cap does not always show as a 413. The proxy may reset the connection or answer 502, and a browser hides a
   * response that has no CORS headers. Those count as a cap only until a chunk of this size has got through.
   */
  shrinkAfter(error: RequestError, method: string | undefined): boolean {
    if (method !== "PATCH" && method !== "PUT") {
      // A request with no body has failed too, so size was not the cause.
      this.bytes = LIMITS.uploadChunkBytes;
      return false;
    }
    const maybeCapped = [0, 502].includes(error.status) && this.#largestAccepted < this.bytes;
    const smaller = CHUNK_SIZES.find((size) => size < this.bytes);
    if (!smaller || !(error.code === "proxyLimit" || maybeCapped)) {
      return false;
    }
    this.bytes = smaller;
    return true;
  }
}
