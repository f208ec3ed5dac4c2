// Corrects a run's offset by how its picture moves. A grade or a logo can make a slow shot look most like the frame
// beside its source, but it cancels out of the difference between two frames.

import type { Claims } from "./claims.ts";
import { isHeld } from "./likeness.ts";
import { type Line, sourceOn, spread } from "./timeline.ts";

const SHIFTS = [-2, -1, 1, 2];
const MARGIN = 2;
const LAG = 3;
const LEAST_FRAMES = 8;
/** Another offset must cut the error to this share. */
const CLEARLY_LESS = 0.95;

/** How far the motion in some frames is from that of their sources on a line. */
export function motionError({ pair }: Claims, line: Line, frames: number[], lag: number): number {
  const { from, to, cells } = pair;
  let error = 0;
  for (const frame of frames) {
    const [now, nowLater] = [to.luma(frame), to.luma(frame + lag)];
    const [before, beforeLater] = [
      from.luma(sourceOn(pair, line, frame)),
      from.luma(sourceOn(pair, line, frame + lag)),
    ];
    for (const cell of cells) {
      error += (nowLater[cell]! - now[cell]! - beforeLater[cell]! + before[cell]!) ** 2;
    }
  }
  return error;
}

export function fitMotion(claims: Claims): void {
  const { from, cells } = claims.pair;
  for (const { start, end, line } of claims.runs()) {
    const inner = { start: start + MARGIN, end: end - MARGIN - LAG };
    if (!line.isLockstep || inner.end - inner.start < LEAST_FRAMES) {
      continue;
    }
    // All that moves in a still is the encoder's noise.
    const [first, ...others] = spread(inner, 6).map((frame) => from.luma(claims.sourceAt(frame)));
    if (others.every((picture) => isHeld(first!, picture, cells))) {
      continue;
    }
    const frames = spread(inner, 60);
    let best = { line, error: CLEARLY_LESS * motionError(claims, line, frames, LAG) };
    for (const shift of SHIFTS) {
      const shifted = { ...line, offset: line.offset + shift * from.frameSeconds };
      const error = motionError(claims, shifted, frames, LAG);
      best = error < best.error ? { line: shifted, error } : best;
    }
    for (let frame = start; best.line !== line && frame < end; frame++) {
      const cost = claims.costOn(best.line, frame);
      claims.claim(frame, cost < claims.limitAt(frame) ? best.line : undefined, cost);
    }
  }
}
