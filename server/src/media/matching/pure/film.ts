// Gives a version's frames one at a time, keeping only the latest blocks inflated.

import { BLOCK_FRAMES, CHROMA_BYTES, type Fingerprints, LUMA_BYTES } from "./fingerprint-file.ts";
import { type Timeline, timelineOf } from "./timeline.ts";

const BLOCKS_KEPT = 96;

export type Plane = (frame: number) => Uint8Array;

export interface Film extends Timeline, Pick<Fingerprints, "width" | "height" | "isBt601" | "sound"> {
  luma: Plane;
  chroma: Plane;
}

/** Two versions whose cells show the same parts of the picture. */
export interface Pair {
  from: Film;
  to: Film;
  /** The luma cells that both have, less any burnt-in counter. */
  cells: Uint16Array;
}

/** Remembers the last `size` results. */
export function cached<Value>(size: number, make: (key: number) => Value): (key: number) => Value {
  const kept = new Map<number, Value>();
  return (key) => {
    let value = kept.get(key);
    if (value === undefined) {
      value = make(key);
      kept.set(key, value);
      if (kept.size > size) {
        kept.delete(kept.keys().next().value!);
      }
    }
    return value;
  };
}

export function openFilm({ readBlock, times, width, height, isBt601, sound }: Fingerprints): Film {
  function open(plane: "luma" | "chroma", size: number): Plane {
    const blockAt = cached(BLOCKS_KEPT, (block) => readBlock(block, plane));
    return (frame) => {
      const start = (frame % BLOCK_FRAMES) * size;
      return blockAt(Math.floor(frame / BLOCK_FRAMES)).subarray(start, start + size);
    };
  }
  const planes = { luma: open("luma", LUMA_BYTES), chroma: open("chroma", CHROMA_BYTES) };
  return { ...timelineOf(times), width, height, isBt601, sound, ...planes };
}
