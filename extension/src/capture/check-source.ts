import { bytesForContentKey, contentKeyOf, MAX_HASHED_BYTES } from "@reelpass/client/store/content-key.ts";
import { TransferError } from "@reelpass/client/store/transfer-error.ts";
import { readAll } from "@reelpass/client/transfer/read-body.ts";
import { SECOND } from "@reelpass/shared/time";
import pLimit from "p-limit";
import { openSource, type ReadableSource } from "./open-source.ts";
import { createSourceFetch } from "./source-fetch.ts";

// Checks a source before the popup makes a link, using the same requests that the copy would make.

const CHECK_TIMEOUT = 4 * SECOND;
const runQueued = pLimit(4);

function open(source: ReadableSource, maxBytes: number, signal: AbortSignal) {
  const sourceFetch = createSourceFetch(source, signal);
  return { sourceFetch, opening: openSource(source, { sourceFetch, signal, maxBytes }) };
}

async function check(source: ReadableSource, maxBytes: number): Promise<void> {
  const { sourceFetch, opening } = open(source, maxBytes, AbortSignal.timeout(CHECK_TIMEOUT));
  const opened = await opening;
  if ("playlist" in opened) {
    const { planStream } = await import("./copy-stream.ts");
    await planStream(opened.playlist, source.kind === "address" ? source.soundId : undefined, sourceFetch);
  } else {
    await opened.response.body?.cancel();
  }
}

/** Returns the error that would break a link to this source. Temporary errors give null, since the copy retries. */
export function findSourceError(source: ReadableSource, maxBytes: number): Promise<TransferError | null> {
  return runQueued(check, source, maxBytes).then(
    () => null,
    (error) => (error instanceof TransferError && !error.recovery.isTemporary ? error : null),
  );
}

/** Computes the content key of the source's current bytes. Undefined for a stream, or if they cannot be read. */
export async function readContentKey(source: ReadableSource, maxBytes: number): Promise<string | undefined> {
  const done = new AbortController();
  try {
    const opened = await open(source, maxBytes, done.signal).opening;
    if ("playlist" in opened) {
      return undefined;
    }
    const { response, size, version } = opened;
    const start = await readAll(response, size ? bytesForContentKey(size, version) : MAX_HASHED_BYTES + 1);
    return await contentKeyOf(start, size ?? start.size, size ? version : undefined);
  } catch {
    // With no key it is copied again, and that copy reports whatever is wrong.
    return undefined;
  } finally {
    done.abort();
  }
}
