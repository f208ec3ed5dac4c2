// Hashes each frame into a few keys, so that similar frames can be looked up. Each bit is the sign of a projection,
// which a regrade keeps. The keys of motion ignore whatever stands still: a logo, or the room behind a speaker.

import type { Film } from "./film.ts";
import { COLUMNS, HOPS_PER_SECOND, ROWS, SOUND_BANDS } from "./fingerprint-file.ts";
import { createStillFinder, type Still } from "./stills.ts";
import { frameAt } from "./timeline.ts";

export const KEY_BITS = 20;
/** Marks a key that says nothing: there is no motion or sound, or the frame before had the same key. */
export const NO_KEY = -1;

/** For each kind of key, its value at each frame. */
export type Keys = Int32Array[];

const SIDE = 8;
const BLOCKS = SIDE * SIDE;
const FRAMES_KEPT = 256;
const SHORT_STEP = 0.125;
const LONG_STEP = 0.2;
const LONG_STEPS = 4;
/** A projection moves by about 2 from noise alone. */
const LEAST_STEP = 2;
/** A fixed random sign for each block, which spreads any picture evenly over the projections. */
const SIGNS = Int8Array.from({ length: BLOCKS }, (_, at) => (Math.sin(at * at * 12.9898 + 1) > 0 ? 1 : -1));

/** The Walsh-Hadamard transform, in place. */
function project(values: Float32Array): void {
  for (let half = 1; half < BLOCKS; half *= 2) {
    for (let start = 0; start < BLOCKS; start += 2 * half) {
      for (let at = start; at < start + half; at++) {
        const other = values[at + half]!;
        values[at + half] = values[at]! - other;
        values[at]! += other;
      }
    }
  }
}

/** Makes a function that writes a picture's projections, from the means of 8 by 8 blocks of its cells. */
function projectorFor(cells: Uint16Array) {
  const blocks = cells.map(
    (cell) =>
      SIDE * Math.floor((Math.floor(cell / COLUMNS) * SIDE) / ROWS) +
      Math.floor(((cell % COLUMNS) * SIDE) / COLUMNS),
  );
  const sizes = new Int32Array(BLOCKS);
  for (const block of blocks) {
    sizes[block]!++;
  }
  const sums = new Int32Array(BLOCKS);
  const usualSize = Math.max(...sizes);
  return (picture: Uint8Array, into: Float32Array) => {
    sums.fill(0);
    let total = 0;
    for (let at = 0; at < cells.length; at++) {
      const value = picture[cells[at]!]!;
      sums[blocks[at]!]! += value;
      total += value;
    }
    for (let block = 0; block < BLOCKS; block++) {
      into[block] = (SIGNS[block]! * (sums[block]! - (sizes[block]! * total) / cells.length)) / usualSize;
    }
    project(into);
  };
}

function signsOf(now: Float32Array, before: Float32Array, first: number, count: number): number {
  let [bits, size] = [0, 0];
  for (let at = first; at < first + count; at++) {
    const step = now[at]! - before[at]!;
    bits = 2 * bits + (step > 0 ? 1 : 0);
    size += Math.abs(step);
  }
  return size < (LEAST_STEP * count) / 4 ? NO_KEY : bits;
}

/** Keeps only the first of each stretch of equal keys, so that an hour of one picture is one entry. */
function dropRepeats(keys: Int32Array): Int32Array {
  for (let frame = keys.length - 1; frame > 0; frame--) {
    if (keys[frame] === keys[frame - 1]) {
      keys[frame] = NO_KEY;
    }
  }
  return keys;
}

/** Two keys each for a frame's look, its last eighth of a second, and its last second. Lists the stills too. */
export function pictureKeys(
  film: Film,
  cells: Uint16Array,
  count = film.frameCount,
): { keys: Keys; stills: Still[] } {
  const stills = createStillFinder(film);
  const keys = Array.from({ length: 6 }, () => new Int32Array(Math.min(count, film.frameCount)));
  const projectInto = projectorFor(cells);
  const recent = Array.from({ length: FRAMES_KEPT }, () => new Float32Array(BLOCKS));
  const nothing = new Float32Array(BLOCKS);
  const bitsPerStep = KEY_BITS / LONG_STEPS;

  function earlier(frame: number, seconds: number): Float32Array {
    const found = frameAt(film, film.times[frame]! - seconds + 0.45 * film.frameSeconds);
    return recent[Math.min(frame, Math.max(found, frame - FRAMES_KEPT + 1, 0)) % FRAMES_KEPT]!;
  }

  for (let frame = 0; frame < keys[0]!.length; frame++) {
    const now = recent[frame % FRAMES_KEPT]!;
    projectInto(film.luma(frame), now);
    stills.add(now);
    const justBefore = earlier(frame, SHORT_STEP);
    for (let half = 0; half < 2; half++) {
      const first = (half * BLOCKS) / 2;
      keys[half]![frame] = signsOf(now, nothing, first, KEY_BITS);
      keys[2 + half]![frame] = signsOf(now, justBefore, first + 12, KEY_BITS);
      let [key, moves] = [0, 0];
      let later: Float32Array = now;
      for (let step = 0; step < LONG_STEPS; step++) {
        const before = earlier(frame, (step + 1) * LONG_STEP);
        const bits = signsOf(later, before, first + step * bitsPerStep, bitsPerStep);
        key = (key << bitsPerStep) | Math.max(0, bits);
        moves += bits === NO_KEY ? 0 : 1;
        later = before;
      }
      keys[4 + half]![frame] = moves > 1 ? key : NO_KEY;
    }
  }
  return { keys: keys.map(dropRepeats), stills: stills.finish() };
}

const SOUND_STEP_HOPS = 3;
const SOUND_STEPS = 4;
/** Sound must change by this many steps of level, on average, to have a key. */
const LEAST_SOUND_STEP = 2;

/** Three keys for how the low, middle and high bands rose and fell in the quarter second before each frame. */
export function soundKeys({ sound, times, frameCount }: Film): Keys {
  const bands = KEY_BITS / SOUND_STEPS;

  function keyAt(position: number, firstBand: number): number {
    const [hop, share] = [Math.floor(position), position % 1];
    if (hop < SOUND_STEPS * SOUND_STEP_HOPS || (hop + 2) * SOUND_BANDS > sound.length) {
      return NO_KEY;
    }
    const level = (at: number) => sound[at]! * (1 - share) + sound[at + SOUND_BANDS]! * share;
    let [bits, size] = [0, 0];
    for (let bit = 0; bit < KEY_BITS; bit++) {
      const at = (hop - Math.floor(bit / bands) * SOUND_STEP_HOPS) * SOUND_BANDS + firstBand + (bit % bands);
      const step = level(at) - level(at - SOUND_STEP_HOPS * SOUND_BANDS);
      bits = 2 * bits + (step > 0 ? 1 : 0);
      size += Math.abs(step);
    }
    return size < LEAST_SOUND_STEP * KEY_BITS ? NO_KEY : bits;
  }

  return [1, 6, 10].map((firstBand) =>
    dropRepeats(
      new Int32Array(frameCount).map((_, frame) => keyAt(times[frame]! * HOPS_PER_SECOND, firstBand)),
    ),
  );
}
