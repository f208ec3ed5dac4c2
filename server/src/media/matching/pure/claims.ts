// Which line each frame of `to` is on so far, and how well it fits there.

import type { Pair } from "./film.ts";
import { mismatch, mismatchLimit } from "./likeness.ts";
import { type Line, median, type Range, sourceOn, spread, stretchesOf, wholeOf } from "./timeline.ts";

/** Mismatches below this are all noise, and are not ranked. */
const NOISE_FLOOR = 0.03;
/** The mismatch of a frame that a line puts outside `from`. */
const OUTSIDE = 20;

/** Frames of `to` that follow one line. */
export interface Run extends Range {
  line: Line;
}

/** How much better the second mismatch is than the first, on a scale that can be summed over frames. */
export const advantage = (present: number, offered: number) =>
  Math.log((present + NOISE_FLOOR) / (offered + NOISE_FLOOR));

export function createClaims(pair: Pair) {
  const { from, to, cells } = pair;
  const lines = new Array<Line | undefined>(to.frameCount).fill(undefined);
  const costs = new Float32Array(to.frameCount);
  const limits = new Float32Array(to.frameCount);
  let comparisons = 0;

  function costOf(frame: number, source: number): number {
    comparisons++;
    return source < 0 ? OUTSIDE : mismatch(to.luma(frame), from.luma(source), cells);
  }

  function limitAt(frame: number): number {
    limits[frame] ||= mismatchLimit(to.luma(frame), cells);
    return limits[frame];
  }

  function runs(): Run[] {
    return stretchesOf(wholeOf(to), (frame) => lines[frame]).flatMap(({ start, end, value: line }) =>
      line ? { start, end, line } : [],
    );
  }

  const sourceAt = (frame: number) => (lines[frame] ? sourceOn(pair, lines[frame], frame) : -1);

  /** Marks the frames of `from` that are shown by the frames of `to` that pass a test. */
  function sourcesOf(test: (frame: number) => boolean): Uint8Array {
    const shown = new Uint8Array(from.frameCount);
    for (const { start, end, value } of stretchesOf(wholeOf(to), (frame) => test(frame) && lines[frame])) {
      if (value) {
        shown.fill(1, sourceAt(start), sourceAt(end - 1) + 1);
      }
    }
    return shown;
  }

  return {
    pair,
    lines,
    sourceAt,
    sourcesOf,
    costOf,
    limitAt,
    runs,
    costOn: (line: Line, frame: number) => costOf(frame, sourceOn(pair, line, frame)),
    /** The mismatch that another line must beat. */
    presentCost: (frame: number) => (lines[frame] ? costs[frame]! : limitAt(frame)),

    comparisons: () => comparisons,
    /** The mismatch of a typical frame that has a line. */
    usualCost: () => median(spread(wholeOf(to), 500).flatMap((frame) => (lines[frame] ? costs[frame]! : []))),
    claim(frame: number, line: Line | undefined, cost: number): void {
      lines[frame] = line;
      costs[frame] = cost;
    },
  };
}

export type Claims = ReturnType<typeof createClaims>;
