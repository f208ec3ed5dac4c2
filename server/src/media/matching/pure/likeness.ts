// Measures how alike two tiny pictures are, in ways that a regrade or an overlay hardly moves.

import type { Film } from "./film.ts";
import { type Range, spread } from "./timeline.ts";

/** The cost of a difference in one cell. Noise costs almost nothing, and an overlay little more than a slight shift. */
const LOSS = Float32Array.from({ length: 1024 }, (_, difference) => Math.log(1 + (difference / 3) ** 2));
/** Pictures this close need no fitting of their tones. */
const CLOSE = 0.2;
const [MIN_GAIN, MAX_GAIN] = [0.3, 3];
/** The cost of each level of brightness, which is all that tells black from a white card. */
const BRIGHTNESS_LOSS = 0.002;
const FLAT_LIMIT = 0.35;
/** A cell that moves by no more than this may be an encoder's noise. */
const NOISE = 2;
const LEAST_MOTION = 6;
const HELD = 0.05;
const FROZEN_SHARE = 0.6;
const FLICKER = 2;

export interface Tone {
  gain: number;
  lift: number;
  /** The difference in mean brightness. */
  shift: number;
}

function fitWithin(
  now: Uint8Array,
  before: Uint8Array,
  cells: Uint16Array,
  guess: Tone,
  reach: number,
): Tone {
  let [count, sumBefore, sumNow, squares, products] = [0, 0, 0, 0, 0];
  const { gain: slope, lift } = guess;
  // Every other cell is plenty for two numbers.
  for (let at = 0; at < cells.length; at += 2) {
    const x = before[cells[at]!]!;
    const y = now[cells[at]!]!;
    if (Math.abs(y - slope * x - lift) <= reach) {
      count++;
      sumBefore += x;
      sumNow += y;
      squares += x * x;
      products += x * y;
    }
  }
  if (count < cells.length / 8) {
    return guess;
  }
  // Adding to both keeps the gain at 1 where the picture is flat.
  const variance = squares - (sumBefore * sumBefore) / count + count;
  const covariance = products - (sumBefore * sumNow) / count + count;
  const gain = Math.min(MAX_GAIN, Math.max(MIN_GAIN, covariance / variance));
  return { gain, lift: (sumNow - gain * sumBefore) / count, shift: (sumNow - sumBefore) / count };
}

const UNCHANGED: Tone = { gain: 1, lift: 0, shift: 0 };

/** Finds the contrast and brightness that turn `before` into `now`, leaving out cells that do not follow. */
export function fitTone(now: Uint8Array, before: Uint8Array, cells: Uint16Array): Tone {
  return fitWithin(now, before, cells, fitWithin(now, before, cells, UNCHANGED, 255), 12);
}

/** About 0.05 for a re-encode, up to 1 for a regrade or a title, and 4 for another shot. */
export function mismatch(now: Uint8Array, before: Uint8Array, cells: Uint16Array): number {
  let plain = 0;
  for (let at = 0; at < cells.length; at++) {
    plain += LOSS[Math.abs(now[cells[at]!]! - before[cells[at]!]!)]!;
  }
  if (plain < CLOSE * cells.length) {
    return plain / cells.length;
  }
  const { gain, lift, shift } = fitTone(now, before, cells);
  let fitted = 0;
  for (let at = 0; at < cells.length; at++) {
    fitted += LOSS[(Math.abs(now[cells[at]!]! - gain * before[cells[at]!]! - lift) + 0.5) & 1023]!;
  }
  return Math.min(plain / cells.length, fitted / cells.length + BRIGHTNESS_LOSS * Math.abs(shift));
}

/** The mismatch between a picture and a plain card of its own brightness. */
function detailOf(picture: Uint8Array, cells: Uint16Array): number {
  let [sum, loss] = [0, 0];
  const count = Math.ceil(cells.length / 3);
  for (let at = 0; at < cells.length; at += 3) {
    sum += picture[cells[at]!]!;
  }
  const mean = Math.round(sum / count);
  for (let at = 0; at < cells.length; at += 3) {
    loss += LOSS[Math.abs(picture[cells[at]!]! - mean)]!;
  }
  return loss / count;
}

/** The mismatch above which another picture is not this one. */
export const mismatchLimit = (picture: Uint8Array, cells: Uint16Array) =>
  Math.max(FLAT_LIMIT, 0.55 * detailOf(picture, cells));

/** Whether a picture is black, or another plain colour. */
export const isFlat = (picture: Uint8Array, cells: Uint16Array) => detailOf(picture, cells) < 0.03;

/** Whether two frames of one version differ by more than noise. */
export function hasMoved(first: Uint8Array, second: Uint8Array, cells: Uint16Array): boolean {
  let motion = 0;
  for (let at = 0; at < cells.length && motion < LEAST_MOTION; at++) {
    motion += Math.max(0, Math.abs(first[cells[at]!]! - second[cells[at]!]!) - NOISE);
  }
  return motion >= LEAST_MOTION;
}

/** Whether some frames are one still. An encoder repeats a still all but exactly, and a quiet shot flickers. */
export function isFrozen({ luma }: Film, { start, end }: Range, cells: Uint16Array): boolean {
  const frames = spread({ start, end: end - 1 }, 24);
  const repeats = frames.filter((frame) => {
    const [picture, next] = [luma(frame), luma(frame + 1)];
    return cells.filter((cell) => picture[cell] !== next[cell]).length <= FLICKER;
  });
  return repeats.length >= FROZEN_SHARE * frames.length;
}

export type Move = [start: Uint8Array, end: Uint8Array];

/** Whether the cells that moved in `before` moved the same way in `now`. Whatever stands still cancels out. */
export function movesAlike([nowStart, nowEnd]: Move, [start, end]: Move, cells: Uint16Array): boolean {
  let [products, squares, nowSquares] = [0, 0, 0];
  for (let at = 0; at < cells.length; at++) {
    const cell = cells[at]!;
    const step = end[cell]! - start[cell]!;
    if (step >= NOISE || step <= -NOISE) {
      const nowStep = nowEnd[cell]! - nowStart[cell]!;
      products += step * nowStep;
      squares += step * step;
      nowSquares += nowStep * nowStep;
    }
  }
  const gain = products / squares;
  return gain > 0.45 && gain < 2 && products > 0.8 * Math.sqrt(squares * nowSquares);
}

/** Whether two frames of one version are the very same picture, and not merely close moments of a quiet shot. */
export const isHeld = (first: Uint8Array, second: Uint8Array, cells: Uint16Array) =>
  !hasMoved(first, second, cells) && mismatch(first, second, cells) < HELD;
