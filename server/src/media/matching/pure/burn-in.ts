// Finds a burnt-in timecode or frame counter. After an insert it differs on every frame, and where the picture is
// still it would pass for motion, so it is left out of matching. Its last digits give it away: they jump from frame
// to frame, and repeat those jumps every second, or every ten frames.

import type { Film } from "./film.ts";
import { COLUMNS, LUMA_BYTES, ROWS } from "./fingerprint-file.ts";
import { framesIn, spread } from "./timeline.ts";

const WINDOWS = 10;
const LEAST_JUMP = 2;
/** The share of frames on which a ticking cell repeats its jump. */
const TICKING = 0.3;
/** More ticking cells than this are a flashing picture, not digits. */
const MAX_TICKING = 30;
/** How far the slower digits reach to the left of the ticking ones. */
const COUNTER_COLUMNS = 10;

/** For each cell, how often it jumps the same way one period later, less how often it jumps the other way. */
function repeatsOf(film: Film, cells: Uint16Array, period: number): Float32Array {
  const repeats = new Float32Array(LUMA_BYTES);
  const starts = spread({ start: 0, end: Math.max(0, film.frameCount - 2 * period - 2) }, WINDOWS);
  const threeFrom = (frame: number) =>
    [film.luma(frame), film.luma(frame + 1), film.luma(frame + 2)] as const;
  for (const start of starts) {
    for (let frame = start; frame < start + period; frame++) {
      const [a, b, c] = threeFrom(frame);
      const [d, e, f] = threeFrom(frame + period);
      for (const cell of cells) {
        const jump = a[cell]! - 2 * b[cell]! + c[cell]!;
        const later = d[cell]! - 2 * e[cell]! + f[cell]!;
        if (Math.abs(jump) >= LEAST_JUMP && Math.abs(later) >= LEAST_JUMP) {
          repeats[cell]! += Math.sign(jump * later) / (starts.length * period);
        }
      }
    }
  }
  return repeats;
}

function tickingCells(film: Film, cells: Uint16Array, period: number): number[] {
  const repeats = repeatsOf(film, cells, period);
  // Repeated frames make whole regions judder in step. Digits stand out from what is above and below them.
  const around = (cell: number) =>
    Math.max(0, repeats[cell - 3 * COLUMNS] ?? 0, repeats[cell + 3 * COLUMNS] ?? 0);
  const ticking = [...cells].filter((cell) => repeats[cell]! - around(cell) >= TICKING);
  return ticking.length <= MAX_TICKING ? ticking : [];
}

/** The cells that a counter may cover in either version. */
export function findBurnIn(films: Film[], cells: Uint16Array): Set<number> {
  const ticking = films.flatMap((film) =>
    [framesIn(film, 1), 10].flatMap((period) => tickingCells(film, cells, period)),
  );
  const covered = new Set<number>();
  for (const cell of ticking) {
    const [column, row] = [cell % COLUMNS, Math.floor(cell / COLUMNS)];
    for (let y = Math.max(0, row - 1); y <= Math.min(ROWS - 1, row + 1); y++) {
      for (let x = Math.max(0, column - COUNTER_COLUMNS); x <= Math.min(COLUMNS - 1, column + 2); x++) {
        covered.add(y * COLUMNS + x);
      }
    }
  }
  const hidden = cells.filter((cell) => covered.has(cell));
  return new Set(hidden.length < cells.length / 3 ? hidden : []);
}
