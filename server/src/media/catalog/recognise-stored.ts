import { type Container, RECOGNITION_BYTES, recogniseContainer } from "@reelpass/shared/containers";
import { KIND_NAMES } from "@reelpass/shared/kinds";
import { type MediaStore, readBytes } from "../../platform/storage/store.ts";
import { RefusedFileError } from "./file-errors.ts";

const ID3_HEADER_BYTES = 10;
const PNG_SIGNATURE_BYTES = 8;
/** A chunk's length, type and checksum. */
const PNG_CHUNK_OVERHEAD = 12;
const MAX_PNG_CHUNKS = 50;

/** The length of the ID3 tag that a file starts with, or 0. Its size is stored as four bytes of seven bits. */
function tagLengthOf(start: Buffer): number {
  return start.toString("latin1", 0, 3) === "ID3"
    ? ID3_HEADER_BYTES + start.subarray(6, 10).reduce((size, byte) => 128 * size + byte, 0)
    : 0;
}

/** Whether a PNG has an animation chunk before its pixels. A profile or XMP can put that far into the file. */
async function isAnimatedPng(readFrom: (at: number) => Promise<Buffer>, size: number): Promise<boolean> {
  let at = PNG_SIGNATURE_BYTES;
  for (let count = 0; count < MAX_PNG_CHUNKS && at + PNG_CHUNK_OVERHEAD <= size; count++) {
    const chunk = await readFrom(at);
    const type = chunk.toString("latin1", 4, 8);
    if (type === "acTL" || type === "IDAT") {
      return type === "acTL";
    }
    at += PNG_CHUNK_OVERHEAD + chunk.readUInt32BE();
  }
  return false;
}

/** Detects a stored file's container, of any kind. Throws a `RefusedFileError` if it has none that is accepted. */
export async function recogniseStored(media: MediaStore, key: string, size: number): Promise<Container> {
  const readFrom = (at: number) => readBytes(media, key, at, Math.min(size, at + RECOGNITION_BYTES) - 1);
  const start = await readFrom(0);
  const tagLength = tagLengthOf(start);
  if (tagLength > 0 && tagLength < size) {
    // A tag with cover art hides whether MP3, AAC or FLAC follows. Padding after it leaves MP3 as the guess.
    return recogniseContainer(await readFrom(tagLength), ["audio"]).catch(() => "mp3");
  }
  const container = await recogniseContainer(start, KIND_NAMES).catch(({ message }) => {
    throw new RefusedFileError(message);
  });
  return container === "png" && (await isAnimatedPng(readFrom, size)) ? "apng" : container;
}
