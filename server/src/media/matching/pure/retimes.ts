// Finds shots that play at another speed. At the film's own speed such a shot matches as a chain of short runs, each
// a little further off than the last. One sloping line explains them all.

import { advantage, type Claims, type Run } from "./claims.ts";
import { framesIn, type Line, median, type Range, sourceOn, spread } from "./timeline.ts";

/** A chain's runs, the gaps between them and the steps in their offsets are no longer than this, in seconds. */
const LONGEST_LINK = 1;
const LEAST_RUNS = 3;
const LEAST_DRIFT_FRAMES = 3;
const SLOWEST = 0.1;
/** How many frames to each side of a rough line a frame's source is looked for. */
const REACH = 4;
/** How much worse the line may fit than the runs, which each chose their best source. */
const SLACK = 0.3;

type Point = [time: number, sourceTime: number];

function chainsOf(claims: Claims): Run[][] {
  const longest = framesIn(claims.pair.to, LONGEST_LINK);
  const chains: Run[][] = [];
  for (const run of claims.runs().filter(({ start, end }) => end - start <= longest)) {
    const last = chains.at(-1)?.at(-1);
    const isLinked =
      last &&
      run.start - last.end <= longest &&
      Math.abs(claims.sourceAt(run.start) - claims.sourceAt(last.end - 1)) <= 2 * longest;
    if (isLinked) {
      chains.at(-1)!.push(run);
    } else {
      chains.push([run]);
    }
  }
  return chains.filter(({ length }) => length >= LEAST_RUNS);
}

/** The Theil-Sen line, which a few stray points do not tilt. */
function lineAlong(points: Point[]): Line {
  const half = points.length >> 1;
  const slopes = points.slice(half).map(([x, y], at) => (y - points[at]![1]) / (x - points[at]![0]));
  const rate = median(slopes);
  return { rate, offset: median(points.map(([x, y]) => y - rate * x)), isLockstep: false };
}

function fitLine(claims: Claims, chain: Run[], range: Range): Line {
  const { from, to } = claims.pair;
  const pointOf = (frame: number, source: number): Point => [
    to.times[frame]!,
    from.times[source]! + from.frameSeconds / 2,
  ];
  const middles = chain.map(({ start, end }) => (start + end - 1) >> 1);
  const rough = lineAlong(middles.map((frame) => pointOf(frame, claims.sourceAt(frame))));

  function bestSource(frame: number): number {
    const near = Math.max(REACH, Math.min(from.frameCount - 1 - REACH, sourceOn(claims.pair, rough, frame)));
    const sources = spread(
      { start: near - REACH, end: Math.min(from.frameCount, near + REACH + 1) },
      Infinity,
    );
    const costs = sources.map((source) => claims.costOf(frame, source));
    return sources[costs.indexOf(Math.min(...costs))]!;
  }
  const points = spread(range, 200).map((frame) => pointOf(frame, bestSource(frame)));
  // Sources are whole frames, so the rough slope is coarse. Least squares on the points that agree with it is not.
  const coarse = lineAlong(points);
  const near = points.filter(
    ([x, y]) => Math.abs(coarse.rate * x + coarse.offset - y) < 1.5 * from.frameSeconds,
  );
  const mean = (of: (point: Point) => number) =>
    near.reduce((sum, point) => sum + of(point), 0) / near.length;
  const [meanX, meanY] = [mean(([x]) => x), mean(([, y]) => y)];
  const rate = mean(([x, y]) => (x - meanX) * (y - meanY)) / mean(([x]) => (x - meanX) ** 2);
  return { rate, offset: meanY - rate * meanX, isLockstep: false };
}

export function joinRetimes(claims: Claims): void {
  const { from, to } = claims.pair;
  for (const chain of chainsOf(claims)) {
    const range = { start: chain[0]!.start, end: chain.at(-1)!.end };
    const line = fitLine(claims, chain, range);
    const drift = Math.abs(line.rate - chain[0]!.line.rate) * (to.times[range.end]! - to.times[range.start]!);
    const lossAt = (frame: number) => advantage(claims.costOn(line, frame), claims.presentCost(frame));
    const isRetimed = line.rate > SLOWEST && drift >= LEAST_DRIFT_FRAMES * from.frameSeconds;
    const frames = spread(range, 40);
    if (!isRetimed || frames.filter((frame) => lossAt(frame) > SLACK).length > frames.length / 4) {
      continue;
    }
    const fits = (frame: number) => frame >= 0 && frame < to.frameCount && lossAt(frame) < 0;
    while (fits(range.start - 1)) {
      range.start--;
    }
    while (fits(range.end)) {
      range.end++;
    }
    for (let frame = range.start; frame < range.end; frame++) {
      const cost = claims.costOn(line, frame);
      claims.claim(frame, cost < claims.limitAt(frame) ? line : undefined, cost);
    }
  }
}
