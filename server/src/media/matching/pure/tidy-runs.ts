// Merges neighbouring runs that one line explains, and refines the joins between the rest to the frame.

import { advantage, type Claims, type Run } from "./claims.ts";
import { isSameLine, type Line, sourceOn, spread } from "./timeline.ts";

/** A search along a run stops once it has lost this much since its best point. */
const GIVE_UP = 3;
/** What a run may lose on each frame, on average and at worst, by joining its neighbour. */
const MEAN_LOSS = 0.02;
const WORST_LOSS = 0.7;

/** Moves the join between two runs to where both fit best, with no loyalty to either. */
function refineJoin(claims: Claims, before: Run, after: Run): void {
  function reach(line: Line, first: number, last: number, step: number) {
    let [sum, gain, count] = [0, 0, 0];
    for (let frame = first; frame !== last + step && sum > gain - GIVE_UP; frame += step) {
      sum += advantage(claims.presentCost(frame), claims.costOn(line, frame)) - 0.005;
      if (sum > gain) {
        gain = sum;
        count = Math.abs(frame - first) + 1;
      }
    }
    return { line, gain, count };
  }
  const join = after.start;
  const on = reach(before.line, join, after.end - 1, 1);
  const back = reach(after.line, join - 1, before.start, -1);
  const moved = on.gain > back.gain ? join + on.count : join - back.count;
  const { line } = moved > join ? on : back;
  for (let frame = Math.min(join, moved); frame < Math.max(join, moved); frame++) {
    claims.claim(frame, line, claims.costOn(line, frame));
  }
  before.end = after.start = moved;
}

/** Puts a run on its neighbour's line, if that fits about as well. */
function absorb(claims: Claims, run: Run, line: Line): boolean {
  const frames = [run.start, run.end - 1, ...spread(run, 40)];
  const isNear = isSameLine(claims.pair, run.line, line);
  let sum = 0;
  for (const frame of frames) {
    const loss = advantage(claims.costOn(line, frame), claims.presentCost(frame));
    if (loss > WORST_LOSS && !isNear) {
      return false;
    }
    sum += loss;
  }
  const isInside = (frame: number) => sourceOn(claims.pair, line, frame) >= 0;
  if (sum > MEAN_LOSS * frames.length || !isInside(run.start) || !isInside(run.end - 1)) {
    return false;
  }
  for (let frame = run.start; frame < run.end; frame++) {
    claims.claim(frame, line, claims.costOn(line, frame));
  }
  run.line = line;
  return true;
}

function merge(claims: Claims, before: Run, after: Run): boolean {
  const [shorter, longer] = before.end - before.start < after.end - after.start ? [before, after] : [after, before];
  if (longer.line.isLockstep && isSameLine(claims.pair, before.line, after.line)) {
    claims.lines.fill(longer.line, shorter.start, shorter.end);
    shorter.line = longer.line;
    return true;
  }
  return absorb(claims, shorter, longer.line) || absorb(claims, longer, shorter.line);
}

export function tidyRuns(claims: Claims): void {
  // Moving one join can let the runs before it merge.
  for (let pass = 0; pass < 2; pass++) {
    let before: Run | undefined;
    for (const run of claims.runs()) {
      if (before?.end === run.start) {
        if (merge(claims, before, run)) {
          run.start = before.start;
        } else {
          refineJoin(claims, before, run);
        }
      }
      before = run.end > run.start ? run : before;
    }
  }
}
