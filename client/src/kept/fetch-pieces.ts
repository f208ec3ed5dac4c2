// A file is fetched one range at a time. Not every browser slows a response that is read slowly, so one long
// request could pile up in memory while the disk catches up.

import { RequestError } from "@reelpass/shared/http-client";
import type { OfflineFile } from "@reelpass/shared/offline";
import { MINUTE } from "@reelpass/shared/time";
import { anySignal } from "../any-signal.ts";
import { sendToServer } from "../store/session.ts";
import { chunksOf } from "../transfer/read-body.ts";
import { PIECE_BYTES, PieceBuffer, type PieceSink } from "./piece-buffer.ts";

/** A request that is silent for this long is taken for a dead connection. A page may first have to be drawn. */
const STALL_TIME = MINUTE;

/** Requests a file, and hands `read` the response and its chunks. Aborts if the server goes silent. */
async function request(
  path: `/videos/${string}/offline/${string}`,
  headers: Record<string, string>,
  signal: AbortSignal,
  read: (response: Response, chunks: AsyncIterable<Uint8Array<ArrayBuffer>>) => Promise<void>,
): Promise<void> {
  const own = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  function restartTimer(): void {
    clearTimeout(timer);
    timer = setTimeout(() => own.abort(new Error("The server stopped sending.")), STALL_TIME);
  }
  async function* watched(response: Response) {
    for await (const chunk of chunksOf(response)) {
      restartTimer();
      yield chunk;
    }
  }
  try {
    restartTimer();
    const response = await sendToServer("GET", path, { headers, signal: anySignal([signal, own.signal]) });
    await read(response, watched(response));
  } finally {
    clearTimeout(timer);
    own.abort();
  }
}

/** Returns the offset of a response's first byte. Throws unless the response is of a file of this size. */
function offsetOf({ status, headers }: Response, size: number): number {
  const [, start = 0, total] = /^bytes (\d+)-\d+\/(\d+)$/.exec(headers.get("content-range") ?? "") ?? [];
  // A proxy may ignore the range and send the whole file. A network's sign-in page answers the same way.
  const isFile =
    status === 206
      ? Number(total) === size
      : !headers.get("content-type")?.startsWith("text/html") &&
        (headers.has("content-encoding") || Number(headers.get("content-length") ?? size) === size);
  if (!isFile) {
    throw new Error("The answer was not the file that the server had listed.");
  }
  return Number(start);
}

/** Fetches the next range of a file, and returns the offset reached. What arrived before a break is stored. */
async function fetchRange(
  videoId: string,
  id: string,
  size: number,
  from: number,
  sink: PieceSink,
  signal: AbortSignal,
) {
  const pieces = new PieceBuffer(sink, from, size);
  const range = `bytes=${from}-${Math.min(size, from + PIECE_BYTES) - 1}`;
  await request(`/videos/${videoId}/offline/${id}`, { range }, signal, async (response, chunks) => {
    let offset = offsetOf(response, size);
    for await (const chunk of chunks) {
      if (offset > pieces.end || offset + chunk.length > size) {
        throw new Error("The server sent other bytes than were asked for.");
      }
      await pieces.append(chunk.subarray(pieces.end - offset));
      offset += chunk.length;
    }
  }).finally(() => pieces.flush());
  return pieces.end;
}

/** Fetches a file from an offset to its end. One of unknown size is fetched whole, as a single piece. */
export async function fetchPieces(
  videoId: string,
  { id, size }: OfflineFile,
  from: number,
  sink: PieceSink,
  signal: AbortSignal,
): Promise<void> {
  if (size === null) {
    return request(`/videos/${videoId}/offline/${id}`, {}, signal, async ({ headers }, chunks) => {
      const type = headers.get("content-type") ?? "";
      const parts = [];
      for await (const chunk of chunks) {
        parts.push(chunk);
      }
      if (parts.length === 0 || type.startsWith("text/html")) {
        throw new Error("The answer was not the file that the server had listed.");
      }
      await sink.store(0, new Blob(parts, { type }));
    }).catch((error) =>
      // The rest of a document is worth keeping. This page then fails to show, as it does online.
      error instanceof RequestError && error.code === "cannotDraw"
        ? sink.store(0, new Blob())
        : Promise.reject(error),
    );
  }
  for (let offset = from; offset < size; ) {
    const reached = await fetchRange(videoId, id, size, offset, sink, signal);
    if (reached === offset) {
      throw new Error("The server sent none of the bytes that were asked for.");
    }
    offset = reached;
  }
}
