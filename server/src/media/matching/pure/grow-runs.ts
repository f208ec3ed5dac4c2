// Grows runs outwards from seeds. A run takes frames that no other has, and those that it fits clearly better.

import { advantage, type Claims, createClaims } from "./claims.ts";
import type { Pair } from "./film.ts";
import { fitMotion } from "./fit-motion.ts";
import { fitOffset } from "./fit-offset.ts";
import { seedsFromLeftovers } from "./leftovers.ts";
import { tidyRuns } from "./tidy-runs.ts";
import {
  framesIn,
  isSameLine,
  type Line,
  lineThrough,
  pacesOf,
  type Range,
  type Seed,
  sourceOn,
  spread,
  stretchesOf,
  wholeOf,
} from "./timeline.ts";
import { strongestFirst } from "./votes.ts";

/** What each frame must gain to change lines. An encoder that lags behind slow motion gains a little from a wrong one. */
const LOYALTY = 0.08;
/** Growth stops once it has lost this much since its best point. */
const GIVE_UP = 3;
const LEAST_GAIN = 1;
/** The comparisons allowed for each frame. Films that repeat themselves endlessly stop here, with what they have. */
const BUDGET = 24;
const LEAST_BUDGET = 400_000;

interface Growth extends Range {
  gain: number;
}

function gainAt(claims: Claims, frame: number, cost: number): number {
  const gain = advantage(claims.presentCost(frame), cost) - (claims.lines[frame] ? LOYALTY : 0);
  return Math.max(-1, Math.min(2, gain));
}

/** Finds the stretch around a frame that gains most from a line. */
function grow(claims: Claims, line: Line, seed: number, costs: Float32Array): Growth {
  function reach(first: number, step: number) {
    let [sum, gain, edge] = [0, 0, first - step];
    for (let frame = first; frame >= 0 && frame < costs.length && sum > gain - GIVE_UP; frame += step) {
      costs[frame] = claims.costOn(line, frame);
      sum += gainAt(claims, frame, costs[frame]!);
      if (sum > gain) {
        gain = sum;
        edge = frame;
      }
    }
    return { gain, edge };
  }
  const [back, on] = [reach(seed - 1, -1), reach(seed, 1)];
  return { start: back.edge, end: on.edge + 1, gain: back.gain + on.gain };
}

/** Seeds for the frames that have no line yet, or a poor one: the lines on either side, carried on. */
function seedsFromNeighbours(claims: Claims): Omit<Seed, "support">[] {
  const { to } = claims.pair;
  const stretches = stretchesOf(wholeOf(to), (frame) => claims.lines[frame]);
  return stretches.flatMap((stretch, at) => {
    const around = [-1, 1, -2, 2].flatMap((step) => stretches[at + step]?.value ?? []);
    const inside = stretch.value
      ? []
      : spread(stretch, Math.ceil((stretch.end - stretch.start) / framesIn(to, 1)));
    return [...new Set(around)].flatMap((line) =>
      [stretch.start, ...inside, stretch.end - 1].map((frame) => ({ frame, line })),
    );
  });
}

/** The lines on which the two versions start together, and end together. Black and stills cast no votes. */
function seedsFromEnds(pair: Pair): Omit<Seed, "support">[] {
  const [frame, source] = [pair.to.frameCount - 1, pair.from.frameCount - 1];
  return pacesOf(pair.from, pair.to).flatMap((pace) => [
    { frame: 0, line: lineThrough(pair, pace, 0, 0) },
    { frame, line: lineThrough(pair, pace, frame, source) },
  ]);
}

/** Makes a function that grows a run from a seed, if one will grow there. */
function planterFor(claims: Claims) {
  const { pair } = claims;
  const { frameCount } = pair.to;
  const costs = new Float32Array(frameCount);
  const budget = claims.comparisons() + LEAST_BUDGET + BUDGET * frameCount;

  function isPromising(line: Line, frame: number): boolean {
    const present = claims.lines[frame];
    if (claims.comparisons() > budget || (present && line.isLockstep && isSameLine(pair, present, line))) {
      return false;
    }
    const source = sourceOn(pair, line, frame);
    return source !== claims.sourceAt(frame) && gainAt(claims, frame, claims.costOf(frame, source)) > 0;
  }

  return function plant({ frame, line: rough }: Omit<Seed, "support">): void {
    if (!isPromising(rough, frame)) {
      return;
    }
    const near = framesIn(pair.to, 0.25);
    const around = { start: Math.max(0, frame - near), end: Math.min(frameCount, frame + near) };
    let line = rough.isLockstep ? rough : fitOffset(claims, rough, around);
    let growth = grow(claims, line, frame, costs);
    // A better cadence lets a run grow further, which in turn shows the cadence better.
    for (let round = 0; round < (line.isLockstep ? 1 : 2) && growth.gain >= LEAST_GAIN; round++) {
      const fitted = fitOffset(claims, line, growth);
      if (fitted !== line) {
        line = fitted;
        growth = grow(claims, line, Math.max(growth.start, Math.min(growth.end - 1, frame)), costs);
      }
    }
    for (let at = growth.start; growth.gain >= LEAST_GAIN && at < growth.end; at++) {
      if (costs[at]! < claims.limitAt(at)) {
        claims.claim(at, line, costs[at]!);
      }
    }
  };
}

export function growRuns(pair: Pair, seeds: Seed[]): Claims {
  const claims = createClaims(pair);
  const plant = planterFor(claims);
  for (const seed of [...strongestFirst(seeds), ...seedsFromEnds(pair)]) {
    if (!claims.lines[seed.frame]) {
      plant(seed);
    }
  }
  // Challengers go in the order of time, which keeps the blocks that they need inflated.
  [...seeds, ...seedsFromEnds(pair)].forEach(plant);
  seedsFromNeighbours(claims).forEach(plant);
  tidyRuns(claims);
  return claims;
}

export function growLeftovers(claims: Claims): void {
  const plant = planterFor(claims);
  seedsFromLeftovers(claims).forEach(plant);
  tidyRuns(claims);
  fitMotion(claims);
}
