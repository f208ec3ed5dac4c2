// Chooses one offset for many frames at once. A single frame often looks as much like its neighbour as like itself.

import { advantage, type Claims } from "./claims.ts";
import { type Line, type Range, sourceOn, spread } from "./timeline.ts";

const LOCKSTEP_SAMPLES = 40;
/** Where frames were dropped or repeated, it takes many to find the cadence. */
const CADENCE_SAMPLES = 400;
const PHASES = 60;
const MAX_CLIMB = 50;
const LEAST_IMPROVEMENT = 0.005;

/** Returns the line itself unless a nearby offset fits the range better. */
export function fitOffset(claims: Claims, line: Line, range: Range): Line {
  const { pair } = claims;
  const samples = spread(range, line.isLockstep ? LOCKSTEP_SAMPLES : CADENCE_SAMPLES);
  const frames = [...new Set([range.start, ...samples, range.end - 1])];
  const known = frames.map(() => new Map<number, number>());
  const shifted = (base: Line, count: number) => ({
    ...base,
    offset: base.offset + count * pair.from.frameSeconds,
  });

  function gainAt(at: number, source: number): number {
    const frame = frames[at]!;
    const gain =
      known[at]!.get(source) ?? Math.max(0, advantage(claims.limitAt(frame), claims.costOf(frame, source)));
    known[at]!.set(source, gain);
    return gain;
  }

  /** Goes frame by frame, so that each block of pictures is inflated once for all the candidates. */
  function gainsOf(candidates: Line[]): number[] {
    const sums = candidates.map(() => 0);
    frames.forEach((frame, at) => {
      let [last, gain] = [Number.NaN, 0];
      candidates.forEach((candidate, which) => {
        const source = sourceOn(pair, candidate, frame);
        gain = source === last ? gain : gainAt(at, source);
        last = source;
        sums[which]! += gain;
      });
    });
    return sums;
  }

  let best = line;
  for (let climbed = 0; climbed < MAX_CLIMB; climbed++) {
    const [back = 0, here = 0, on = 0] = gainsOf([shifted(best, -1), best, shifted(best, 1)]);
    if (Math.max(back, on) <= here + LEAST_IMPROVEMENT * frames.length) {
      break;
    }
    best = shifted(best, on > back ? 1 : -1);
  }
  if (line.isLockstep) {
    return best;
  }
  const phases = Array.from({ length: 2 * PHASES + 1 }, (_, at) => shifted(best, at / PHASES - 1));
  const gains = gainsOf(phases);
  const most = Math.max(...gains);
  // Offsets that pick the same frames tie. The middle one is safest for the frames that were not sampled.
  const tied = phases.filter((_, at) => gains[at]! >= most - 1e-9);
  return tied[tied.length >> 1]!;
}
