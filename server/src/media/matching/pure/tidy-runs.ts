// Merges neighbouring runs that one line explains, and refines the joins between the rest to the frame.

import { advantage, type Claims, type Run } from "./claims.ts";
import { motionError } from "./fit-motion.ts";
import { fitTone } from "./likeness.ts";
import { framesIn, isSameLine, type Line, sourceOn, spread } from "./timeline.ts";

/** A search along a run stops once it has lost this much since its best point. */
const GIVE_UP = 3;
/** What a run may lose on each frame, on average and at worst, by joining its neighbour. */
const MEAN_LOSS = 0.02;
const WORST_LOSS = 0.9;
/** The mismatch, the delay in seconds and the mean loss at which an encoder may be lagging. */
const NOISY = 0.06;
const LONGEST_LAG = 0.3;
const LAG_LOSS = 0.35;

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

/**
 * Whether a run is only its neighbour, badly encoded. A starved encoder lets slow motion fall behind, so that each
 * frame looks most like an earlier one. Unlike a real trim, that line explains the motion no better.
 */
function isLagging(claims: Claims, run: Run, line: Line): boolean {
  const { from, to, cells } = claims.pair;
  const middle = (run.start + run.end) >> 1;
  const { gain, shift } = fitTone(to.luma(middle), from.luma(claims.sourceAt(middle)), cells);
  const isNoisy = claims.presentCost(middle) > NOISY && Math.abs(gain - 1) < 0.04 && Math.abs(shift) < 1.5;
  const lag = Math.min(3, run.end - run.start - 1);
  const frames = spread({ start: run.start, end: run.end - lag }, 40);
  return (
    isNoisy &&
    lag > 0 &&
    motionError(claims, run.line, frames, lag) > 0.85 * motionError(claims, line, frames, lag)
  );
}

/** `resumes` says that the line goes on after the run, which a real trim would not let it do. */
function fitsAsWell(claims: Claims, run: Run, line: Line, resumes: boolean): boolean {
  const { pair } = claims;
  const isSame = isSameLine(pair, run.line, line);
  if ([run.start, run.end - 1].some((frame) => sourceOn(pair, line, frame) < 0)) {
    return false;
  }
  const frames = [run.start, run.end - 1, ...spread(run, 40)];
  let sum = 0;
  for (const frame of frames) {
    const loss = advantage(claims.costOn(line, frame), claims.presentCost(frame));
    if (loss > WORST_LOSS && !isSame) {
      return false;
    }
    sum += loss;
  }
  const isClose =
    Math.abs(sourceOn(pair, line, run.start) - claims.sourceAt(run.start)) <=
    framesIn(pair.from, LONGEST_LAG);
  return (
    sum <= MEAN_LOSS * frames.length ||
    (isClose && sum <= LAG_LOSS * frames.length && (resumes || isLagging(claims, run, line)))
  );
}

/** Puts a run on its neighbour's line, if that fits about as well. */
function absorb(claims: Claims, run: Run, line: Line, beyond: Run | undefined): boolean {
  if (line.isLockstep && isSameLine(claims.pair, run.line, line)) {
    claims.lines.fill(line, run.start, run.end);
  } else if (
    fitsAsWell(claims, run, line, beyond !== undefined && isSameLine(claims.pair, beyond.line, line))
  ) {
    for (let frame = run.start; frame < run.end; frame++) {
      claims.claim(frame, line, claims.costOn(line, frame));
    }
  } else {
    return false;
  }
  run.line = line;
  return true;
}

/** Lets each run take over its neighbours, the longest first, since its line is the best founded. */
function mergeRuns(claims: Claims): void {
  const runs = claims.runs();
  const absorbed = new Set<Run>();
  const longestFirst = [...runs.entries()].sort(([, a], [, b]) => b.end - b.start - (a.end - a.start));
  for (const [at, run] of longestFirst) {
    for (const step of absorbed.has(run) ? [] : [-1, 1]) {
      for (let next = at + step; runs[next] && !absorbed.has(runs[next]!); next += step) {
        const [inner, outer] = [runs[next - step]!, runs[next]!];
        const touches = step > 0 ? inner.end === outer.start : outer.end === inner.start;
        if (!touches || !absorb(claims, outer, run.line, runs[next + step])) {
          break;
        }
        absorbed.add(outer);
      }
    }
  }
}

export function tidyRuns(claims: Claims): void {
  mergeRuns(claims);
  let before: Run | undefined;
  for (const run of claims.runs()) {
    if (before?.end === run.start) {
      refineJoin(claims, before, run);
    }
    before = run.end > run.start ? run : before;
  }
  mergeRuns(claims);
}
