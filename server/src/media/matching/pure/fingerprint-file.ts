// The stored form of a video's fingerprints: a tiny picture of every frame, each frame's time, and the sound's
// spectrum. Pictures stay compressed in memory and are inflated a block at a time, so two long films fit.
//
//   blocks    for each BLOCK_FRAMES frames, the luma and then the chroma: differences between frames, deflated
//   ends      float64 for each of those: where it ends in the file
//   times     float64 for each frame's start, and one for the last frame's end
//   sound     SOUND_BANDS bytes for each hop
//   trailer   uint32: frames, hops, width, height, whether BT.601, version, magic
//
// Numbers are little-endian.

import { constants, deflateRawSync, inflateRawSync } from "node:zlib";

/** Raise this when the layout or the meaning of the bytes changes. Stored fingerprints are then taken again. */
export const FINGERPRINT_VERSION = 1;
const MAGIC = 0x50465052;
const TRAILER_BYTES = 28;

/** Every picture is squeezed to this grid, in limited-range YUV 4:2:0, whatever its shape. */
export const COLUMNS = 32;
export const ROWS = 18;
export const LUMA_BYTES = COLUMNS * ROWS;
export const CHROMA_BYTES = LUMA_BYTES / 2;
export const PICTURE_BYTES = LUMA_BYTES + CHROMA_BYTES;
export const BLOCK_FRAMES = 32;

export const SOUND_BANDS = 16;
export const HOPS_PER_SECOND = 50;
/** A sound byte counts these steps above the quietest level that is kept. */
export const STEPS_PER_DECIBEL = 2;

export class FingerprintFormatError extends Error {}

export interface Recording {
  /** The picture's size as it is shown. */
  width: number;
  height: number;
  /** Whether the colours have the BT.601 matrix, and not BT.709's. */
  isBt601: boolean;
  /** When each frame starts, counted from the first, and then when the last one ends. Strictly increasing. */
  times: Float64Array;
  /** The level of each band at each hop. Empty where there is no sound. */
  sound: Uint8Array;
}

export interface Fingerprints extends Recording {
  frameCount: number;
  /** Inflates one plane of a block's frames. A frame's chroma is its U and then its V. */
  readBlock(block: number, plane: "luma" | "chroma"): Uint8Array;
}

function packPlane(pictures: Uint8Array, start: number, size: number): Uint8Array {
  const frames = pictures.length / PICTURE_BYTES;
  const steps = new Uint8Array(frames * size);
  for (let frame = 0; frame < frames; frame++) {
    for (let cell = 0, at = frame * PICTURE_BYTES + start; cell < size; cell++, at++) {
      steps[frame * size + cell] = pictures[at]! - (frame > 0 ? pictures[at - PICTURE_BYTES]! : 0);
    }
  }
  return deflateRawSync(steps, { strategy: constants.Z_RLE });
}

function unpackPlane(packed: Uint8Array, frames: number, size: number): Uint8Array {
  const length = frames * size;
  const inflated = inflateRawSync(packed, { chunkSize: length + 64, maxOutputLength: length });
  if (inflated.length !== length) {
    throw new FingerprintFormatError("A block of fingerprints is cut short");
  }
  // Adds four bytes at a time, with no carry from one to the next.
  const words = new Int32Array(inflated.buffer, inflated.byteOffset, length / 4);
  for (let stride = size / 4, at = stride; at < words.length; at++) {
    const step = words[at]!;
    const before = words[at - stride]!;
    words[at] = ((step & 0x7f7f7f7f) + (before & 0x7f7f7f7f)) ^ ((step ^ before) & 0x80808080);
  }
  return new Uint8Array(inflated.buffer, inflated.byteOffset, length);
}

/** Makes a file piece by piece. Each method returns the bytes to append. */
export function createFingerprintWriter() {
  const ends: number[] = [];

  /** Takes `BLOCK_FRAMES` pictures, or fewer for the last block. */
  function block(pictures: Uint8Array): Uint8Array {
    const planes = [packPlane(pictures, 0, LUMA_BYTES), packPlane(pictures, LUMA_BYTES, CHROMA_BYTES)];
    for (const { length } of planes) {
      ends.push((ends.at(-1) ?? 0) + length);
    }
    return Buffer.concat(planes);
  }

  function finish({ width, height, isBt601, times, sound }: Recording): Uint8Array {
    const tables = Buffer.alloc(8 * (ends.length + times.length));
    [...ends, ...times].forEach((value, at) => void tables.writeDoubleLE(value, 8 * at));
    const trailer = Buffer.alloc(TRAILER_BYTES);
    const counts = [times.length - 1, sound.length / SOUND_BANDS];
    [...counts, width, height, Number(isBt601), FINGERPRINT_VERSION, MAGIC].forEach(
      (value, at) => void trailer.writeUInt32LE(value, 4 * at),
    );
    return Buffer.concat([tables, sound, trailer]);
  }

  return { block, finish };
}

/** Reads a file in place, without copying its pictures. Throws if it is damaged, or of another version. */
export function readFingerprints(bytes: Uint8Array): Fingerprints {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const trailerAt = bytes.length - TRAILER_BYTES;
  const field = (at: number) => view.getUint32(trailerAt + 4 * at, true);
  if (trailerAt < 0 || field(6) !== MAGIC || field(5) !== FINGERPRINT_VERSION) {
    throw new FingerprintFormatError(`These are not fingerprints of version ${FINGERPRINT_VERSION}`);
  }
  const frameCount = field(0);
  const planeCount = 2 * Math.ceil(frameCount / BLOCK_FRAMES);
  const soundAt = trailerAt - field(1) * SOUND_BANDS;
  const timesAt = soundAt - 8 * (frameCount + 1);
  const endsAt = timesAt - 8 * planeCount;
  const endOf = (plane: number) => (plane < 0 ? 0 : view.getFloat64(endsAt + 8 * plane, true));
  if (frameCount === 0 || endsAt < 0 || endOf(planeCount - 1) !== endsAt) {
    throw new FingerprintFormatError("The fingerprints are damaged");
  }

  function readBlock(block: number, plane: "luma" | "chroma"): Uint8Array {
    const at = 2 * block + (plane === "luma" ? 0 : 1);
    const frames = Math.min(BLOCK_FRAMES, frameCount - block * BLOCK_FRAMES);
    try {
      const packed = bytes.subarray(endOf(at - 1), endOf(at));
      return unpackPlane(packed, frames, plane === "luma" ? LUMA_BYTES : CHROMA_BYTES);
    } catch (cause) {
      throw new FingerprintFormatError("A block of fingerprints is damaged", { cause });
    }
  }

  return {
    frameCount,
    width: field(2),
    height: field(3),
    isBt601: field(4) === 1,
    times: new Float64Array(frameCount + 1).map((_, at) => view.getFloat64(timesAt + 8 * at, true)),
    sound: bytes.subarray(soundAt, trailerAt),
    readBlock,
  };
}
