// A drawing travels as changes, since a pen stroke grows by a few points at a time. A patch with `keep: 0` is the
// whole drawing, and mends whatever came before it.

import type { Stroke } from "../comments.ts";

export type Point = Stroke["points"][number];

export interface DrawingPatch {
  /** How many strokes stay, from the first. */
  keep: number;
  /** Points to append to the last stroke that stays. */
  extend: Point[];
  /** Strokes that follow it. */
  add: Stroke[];
}

function continues(before: Stroke, after: Stroke): boolean {
  const isAlike = before.tool === after.tool && before.color === after.color && before.pin === after.pin;
  return (
    before === after ||
    (isAlike && before.points.every(([x, y], at) => after.points[at]?.[0] === x && after.points[at][1] === y))
  );
}

/** Returns the patch that turns one drawing into another, or undefined if they are the same. */
export function diffDrawing(before: readonly Stroke[], after: readonly Stroke[]): DrawingPatch | undefined {
  let keep = 0;
  let extend: Point[] = [];
  for (const stroke of after) {
    const old = before[keep];
    if (!old || extend.length > 0 || !continues(old, stroke)) {
      break;
    }
    keep += 1;
    extend = stroke.points.slice(old.points.length);
  }
  const isSame = keep === before.length && keep === after.length && extend.length === 0;
  return isSame ? undefined : { keep, extend, add: after.slice(keep) };
}

/** Returns the patched drawing, or undefined if the patch builds on strokes that the drawing lacks. */
export function patchDrawing(
  before: readonly Stroke[],
  { keep, extend, add }: DrawingPatch,
): Stroke[] | undefined {
  if (keep > before.length) {
    return undefined;
  }
  const kept = before
    .slice(0, keep)
    .map((stroke, index) =>
      index === keep - 1 && extend.length > 0 ? { ...stroke, points: [...stroke.points, ...extend] } : stroke,
    );
  return [...kept, ...add];
}
