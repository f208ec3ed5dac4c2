import { TransferError } from "@reelpass/client/store/transfer-error.ts";
import { readAll, readBytes } from "@reelpass/client/transfer/read-body.ts";
import { SECOND } from "@reelpass/shared/time";
import { type Part, unreadableStream } from "./manifest.ts";
import type { ReadPlaylist } from "./read-stream.ts";

/** Fetches from a video's source. Resolves to a success or a 416, or throws a `TransferError`. */
export type SourceFetch = (
  url: string,
  range?: string | null,
  signal?: AbortSignal | null,
) => Promise<Response>;

const MAX_ATTEMPTS = 3;
/** As many connections as a browser gives one host. */
const MAX_CONCURRENCY = 6;

/** Fetches a part, with retries. `onTimed` gets the fraction of the time that was spent waiting for the first byte. */
async function fetchBytes(
  sourceFetch: SourceFetch,
  { url, range }: Part,
  onTimed?: (waitingShare: number) => void,
): Promise<Uint8Array<ArrayBuffer>> {
  for (let tries = 1; ; tries++) {
    try {
      const startedAt = performance.now();
      const response = await sourceFetch(
        url,
        range && `bytes=${range.offset}-${range.offset + range.length - 1}`,
      );
      if (range && response.status !== 206) {
        void response.body?.cancel();
        throw new TransferError("The source does not serve the byte ranges that its own playlist names.");
      }
      const waited = performance.now() - startedAt;
      const bytes = await readBytes(response);
      onTimed?.(waited / (performance.now() - startedAt + 1));
      return bytes;
    } catch (error) {
      // A failed stream copy restarts from the beginning, so a brief error is retried here first.
      if (tries === MAX_ATTEMPTS || !(error instanceof TransferError && error.recovery.isTemporary)) {
        throw error;
      }
      await new Promise((resolve) => setTimeout(resolve, tries * SECOND));
    }
  }
}

/** Strips the ID3 tags that start each raw audio segment, which would stop the demuxer in mid-stream. */
function withoutTags(bytes: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
  if (String.fromCharCode(...bytes.subarray(0, 3)) !== "ID3") {
    return bytes;
  }
  return withoutTags(bytes.subarray(10 + bytes.subarray(6, 10).reduce((size, byte) => size * 128 + byte, 0)));
}

export function createPartFetcher(sourceFetch: SourceFetch) {
  const keys = new Map<string, Promise<Uint8Array<ArrayBuffer>>>();

  const cache = new Map<Part, Uint8Array<ArrayBuffer>>();
  // Parallel requests share the bandwidth and all finish late, so only enough run at once to hide the latency.
  let concurrency = 1;

  function adjust(waitingShare: number): void {
    concurrency = Math.min(MAX_CONCURRENCY, Math.ceil(1 / (1 - waitingShare) - 0.1));
  }

  async function decrypt(bytes: Uint8Array<ArrayBuffer>, { url, iv }: NonNullable<Part["key"]>) {
    const fetching = keys.get(url) ?? fetchBytes(sourceFetch, { url });
    keys.set(url, fetching);
    const secret = await fetching;
    try {
      const key = await crypto.subtle.importKey("raw", secret, "AES-CBC", false, ["decrypt"]);
      return new Uint8Array(await crypto.subtle.decrypt({ name: "AES-CBC", iv }, key, bytes));
    } catch {
      // The page's own script does something to the key.
      throw unreadableStream();
    }
  }

  async function fetchPart(part: Part): Promise<Uint8Array<ArrayBuffer>> {
    const known = cache.get(part);
    if (known) {
      cache.delete(part);
      return known;
    }
    const bytes = await fetchBytes(sourceFetch, part, adjust);
    if (bytes.length === 0) {
      throw new TransferError("One of the stream's segments is empty.");
    }
    return withoutTags(part.key ? await decrypt(bytes, part.key) : bytes);
  }

  /** Fetches a part for probing. The first few are cached until the copy reads them. */
  async function peek(part: Part): Promise<Uint8Array<ArrayBuffer>> {
    const bytes = await fetchPart(part);
    if (cache.size < MAX_CONCURRENCY) {
      cache.set(part, bytes);
    }
    return bytes;
  }

  /** Streams the parts' bytes in order, prefetching the next few. */
  function inOrder(parts: Part[]): ReadableStream<Uint8Array> {
    const ahead: Promise<Uint8Array>[] = [];
    const waiting = [...parts];
    return new ReadableStream({
      async pull(controller) {
        for (const part of waiting.splice(0, concurrency - ahead.length)) {
          const fetching = fetchPart(part);
          // The error is thrown later, when this part is awaited.
          fetching.catch(() => undefined);
          ahead.push(fetching);
        }
        const bytes = await ahead.shift();
        return bytes ? controller.enqueue(bytes) : controller.close();
      },
    });
  }

  const readPlaylist: ReadPlaylist = async (url) => {
    const response = await sourceFetch(url);
    return { url: response.url || url, text: await (await readAll(response)).text() };
  };

  return { sourceFetch, peek, inOrder, readPlaylist };
}

export type PartFetcher = ReturnType<typeof createPartFetcher>;
