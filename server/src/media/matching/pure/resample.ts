// Brings two versions onto one grid where their pictures fill different parts of the frame. Along each axis, the
// version with more cells across the picture is resampled to the other's.

import type { CutMap } from "@reelpass/shared/rounds/cut-map";
import { cached, type Film, type Pair, type Plane } from "./film.ts";
import { COLUMNS, LUMA_BYTES, ROWS } from "./fingerprint-file.ts";

export type Areas = NonNullable<CutMap["areas"]>;
export type Area = Areas["from"];
type Extent = [start: number, size: number];

export const WHOLE_FRAME: Area = [0, 0, 1, 1];
/** A cell blends into its neighbours, so one that is nearer than this to a bar is tinted by it. */
const MARGIN = 0.95;
const FRAMES_KEPT = 512;

/** For each cell along an axis, the cells that it is made of and their weights. Undefined keeps the axis as it is. */
type Taps = { first: number; weights: Float32Array }[] | undefined;

const tent = (distance: number) => Math.max(0, 1 - Math.abs(distance));

/** The least-squares way to build one wide cell, `scale` cells across, out of narrow ones. */
function tapsAround(centre: number, scale: number, count: number) {
  const first = Math.max(0, Math.ceil(centre - scale - 1.5));
  const last = Math.min(count - 1, Math.floor(centre + scale + 1.5));
  const weights = new Float32Array(Math.max(0, last - first + 1));
  for (let x = centre - scale + scale / 16; x < centre + scale; x += scale / 8) {
    for (let cell = Math.floor(x); cell <= Math.floor(x) + 1; cell++) {
      const overlap = tent((x - centre) / scale) * tent(x - cell);
      // Neighbouring cells overlap, and this series undoes that.
      for (let step = -3; step <= 3; step++) {
        const at = Math.min(last, Math.max(first, cell + step)) - first;
        weights[at]! += overlap * (Math.sqrt(3) - 2) ** Math.abs(step);
      }
    }
  }
  const sum = weights.reduce((total, weight) => total + weight, 0);
  return { first, weights: weights.map((weight) => weight / sum) };
}

function tapsFor(
  [start, size]: Extent,
  [otherStart, otherSize]: Extent,
  count: number,
  isFirst: boolean,
): Taps {
  const isFiner = size > otherSize || (size === otherSize && start !== otherStart && isFirst);
  const scale = size / otherSize;
  return isFiner
    ? Array.from({ length: count }, (_, cell) => {
        const centre = (start + ((cell + 0.5) / count - otherStart) * scale) * count - 0.5;
        return tapsAround(Math.min(count - 1, Math.max(0, centre)), scale, count);
      })
    : undefined;
}

/** Resamples each line of cells. `step` is the distance between neighbours along the axis. */
function along(taps: Taps, values: ArrayLike<number>, step: number, into: Float32Array): ArrayLike<number> {
  if (!taps) {
    return values;
  }
  for (let outer = 0; outer < values.length; outer += step * taps.length) {
    for (let cell = 0; cell < taps.length; cell++) {
      const { first, weights } = taps[cell]!;
      for (let line = outer; line < outer + step; line++) {
        let sum = 0;
        for (let at = 0; at < weights.length; at++) {
          sum += weights[at]! * values[line + (first + at) * step]!;
        }
        into[line + cell * step] = sum;
      }
    }
  }
  return into;
}

const extentsOf = ([left, top, width, height]: Area): [Extent, Extent] => [
  [left, width],
  [top, height],
];

function resampled(film: Film, own: Area, other: Area, isFirst: boolean): Film {
  const [[across, down], [otherAcross, otherDown]] = [extentsOf(own), extentsOf(other)];
  function convert(plane: Plane, columns: number, rows: number, size: number): Plane {
    const [inRows, inColumns] = [
      tapsFor(across, otherAcross, columns, isFirst),
      tapsFor(down, otherDown, rows, isFirst),
    ];
    const [first, second] = [new Float32Array(size), new Float32Array(size)];
    return inRows || inColumns
      ? cached(FRAMES_KEPT, (frame) => {
          const values = along(inColumns, along(inRows, plane(frame), 1, first), columns, second);
          return new Uint8Array(new Uint8ClampedArray(values).buffer);
        })
      : plane;
  }
  return {
    ...film,
    luma: convert(film.luma, COLUMNS, ROWS, LUMA_BYTES),
    chroma: convert(film.chroma, COLUMNS / 2, ROWS / 2, LUMA_BYTES / 2),
  };
}

function isInside(cell: number, count: number, own: Extent, other: Extent): boolean {
  const [start, size] = own[1] < other[1] ? own : other;
  const isWhole = own[1] === 1 && other[1] === 1;
  return isWhole || (cell + 0.5 - MARGIN >= start * count && cell + 0.5 + MARGIN <= (start + size) * count);
}

export function pairWithin(from: Film, to: Film, areas: Areas): Pair {
  const [[fromAcross, fromDown], [toAcross, toDown]] = [extentsOf(areas.from), extentsOf(areas.to)];
  const cells = Uint16Array.from({ length: LUMA_BYTES }, (_, cell) => cell).filter(
    (cell) =>
      isInside(cell % COLUMNS, COLUMNS, fromAcross, toAcross) &&
      isInside(Math.floor(cell / COLUMNS), ROWS, fromDown, toDown),
  );
  return {
    from: resampled(from, areas.from, areas.to, true),
    to: resampled(to, areas.to, areas.from, false),
    cells,
  };
}
