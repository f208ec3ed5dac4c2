// Phones and most editors write a file's index last, and nothing can be decoded without it. So an
// uploader sends that end of the file ahead, and the video can be watched while the rest arrives.
import { ChunkSize } from "./chunk-size.ts";
import { send } from "./http-client.ts";

/** How much of a file's end can be sent ahead: the index of a film many hours long. */
export const MOST_BYTES_AHEAD = 64_000_000;

const MAX_BOXES = 64;
const EBML = {
  header: 0x1a45dfa3,
  segment: 0x18538067,
  seekHead: 0x114d9b74,
  seek: 0x4dbb,
  position: 0x53ac,
};
const MATROSKA_HEAD_BYTES = 65_536;

/** As much of a Blob as is needed, so that a file on another server can stand in for one. */
export interface Sliceable {
  size: number;
  slice(start: number, end: number): Pick<Blob, "arrayBuffer">;
}

async function read(file: Sliceable, start: number, length: number): Promise<DataView> {
  return new DataView(await file.slice(start, start + length).arrayBuffer());
}

/** Finds the offset that follows the media data in an MP4 or MOV file. */
async function findAfterMediaData(file: Sliceable): Promise<number | undefined> {
  for (let at = 0, count = 0; at + 16 <= file.size && count < MAX_BOXES; count++) {
    const box = await read(file, at, 16);
    const type = new TextDecoder().decode(new Uint8Array(box.buffer, 4, 4));
    const size = box.getUint32(0) === 1 ? Number(box.getBigUint64(8)) : box.getUint32(0);
    if (size < 8 || type === "moof") {
      return undefined;
    }
    at += size;
    if (type === "mdat") {
      return at;
    }
  }
  return undefined;
}

function readNumber(view: DataView, start: number, length: number, firstByte = view.getUint8(start)): number {
  let value = firstByte;
  for (let index = 1; index < length; index++) {
    value = value * 256 + view.getUint8(start + index);
  }
  return value;
}

/** Iterates over EBML elements. An id and a size each encode their own length in their leading zero bits. */
function* elementsIn(view: DataView, start: number, end: number) {
  const lengthAt = (at: number) => Math.clz32(view.getUint8(at)) - 23;
  for (let at = start; at < end && at + 20 <= view.byteLength; ) {
    const sizeAt = at + lengthAt(at);
    const from = sizeAt + lengthAt(sizeAt);
    const size = readNumber(view, sizeAt, from - sizeAt, view.getUint8(sizeAt) & (0xff >> (from - sizeAt)));
    yield { id: readNumber(view, at, sizeAt - at), from, to: from + size };
    at = from + size;
  }
}

/** Finds the first offset in a Matroska or WebM file's second half that its seek table points to. */
function findAfterClusters(head: DataView, fileSize: number): number | undefined {
  const within = (parent: { from: number; to: number }, wanted: number) =>
    [...elementsIn(head, parent.from, parent.to)].filter(({ id }) => id === wanted);
  const [segment] = within({ from: 0, to: fileSize }, EBML.segment);
  const offsets = (segment ? within(segment, EBML.seekHead) : [])
    .flatMap((table) => within(table, EBML.seek))
    .flatMap((entry) => within(entry, EBML.position))
    .filter(({ from, to }) => to > from && to - from <= 8 && to <= head.byteLength)
    .map(({ from, to }) => (segment?.from ?? 0) + readNumber(head, from, to - from))
    .filter((offset) => offset > fileSize / 2);
  return offsets.length > 0 ? Math.min(...offsets) : undefined;
}

/** Finds the offset of an index at the file's end. Undefined if there is none, or it is too large. */
export async function findTrailingIndex(file: Sliceable): Promise<number | undefined> {
  const head = await read(file, 0, MATROSKA_HEAD_BYTES);
  const isMatroska = head.byteLength >= 4 && head.getUint32(0) === EBML.header;
  const start = isMatroska ? findAfterClusters(head, file.size) : await findAfterMediaData(file);
  return start !== undefined &&
    start < file.size &&
    file.size - start <= Math.min(MOST_BYTES_AHEAD, file.size / 2)
    ? start
    : undefined;
}

/** Uploads `tail`, the end of a file of `size` bytes, ahead of the rest. */
export async function sendTailAhead(
  serverUrl: string,
  token: string | null,
  uploadUrl: string,
  tail: Blob,
  size: number,
  signal?: AbortSignal,
): Promise<void> {
  const path = `/uploads/${uploadUrl.split("/").at(-1)}/ahead`;
  const chunkSize = new ChunkSize();
  for (let at = 0; at < tail.size; ) {
    const body = tail.slice(at, at + chunkSize.bytes, "application/offset+octet-stream");
    at += await send(serverUrl, "PUT", `${path}?offset=${size - tail.size + at}`, {
      token,
      body,
      signal,
    }).then(
      () => body.size,
      (error) => (chunkSize.shrinkAfter(error, "PUT") ? 0 : Promise.reject(error)),
    );
  }
}

export async function sendIndexAhead(
  serverUrl: string,
  token: string | null,
  uploadUrl: string,
  file: Blob,
  signal?: AbortSignal,
): Promise<void> {
  const tail = file.slice((await findTrailingIndex(file)) ?? file.size);
  await sendTailAhead(serverUrl, token, uploadUrl, tail, file.size, signal);
}
