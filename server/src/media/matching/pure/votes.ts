// Lets frames with equal keys vote for time offsets. The winners are seeds: places from which a run may grow.
// A frame casts a bounded number of votes, so the work is linear whatever the films show.

import { KEY_BITS, type Keys, NO_KEY } from "./keys.ts";
import { framesIn, lineThrough, type Pace, pacesOf, type Seed, type Timelines } from "./timeline.ts";

/** A key that more frames share says too little to be worth its votes. */
const MAX_SHARERS = 48;
/** Votes fade over about this long, so that the frames of a new shot soon outvote the last one's. */
const MEMORY_SECONDS = 0.5;
const LEAST_SCORE = 1.3;
/** An offset with this share of the winner's score is a seed too: `from` may hold the shot twice. */
const RUNNER_UP = 0.75;

/** The frames that have each key, as linked lists in a table with about as many slots as frames. */
function indexOf(keys: Int32Array) {
  const mask = 2 ** Math.min(KEY_BITS, Math.ceil(Math.log2(keys.length + 1))) - 1;
  const slotOf = (key: number) => (Math.imul(key, 0x9e3779b1) >>> 11) & mask;
  const heads = new Int32Array(mask + 1).fill(-1);
  const next = new Int32Array(keys.length);
  const sizes = new Uint8ClampedArray(mask + 1);
  keys.forEach((key, frame) => {
    if (key !== NO_KEY) {
      next[frame] = heads[slotOf(key)]!;
      heads[slotOf(key)] = frame;
      sizes[slotOf(key)]!++;
    }
  });
  /** Appends the frames that have a key, and returns the list's new length. */
  return (key: number, found: Int32Array, length: number): number => {
    let end = length;
    if (key !== NO_KEY && sizes[slotOf(key)]! <= MAX_SHARERS) {
      for (let frame = heads[slotOf(key)]!; frame >= 0; frame = next[frame]!) {
        if (keys[frame] === key) {
          found[end++] = frame;
        }
      }
    }
    return end;
  };
}

function voteAtPace(
  films: Timelines,
  pace: Pace,
  indexes: ReturnType<typeof indexOf>[],
  toKeys: Keys,
): Seed[] {
  const { from, to } = films;
  const longest = pace.rate * to.times[to.frameCount - 1]!;
  const range = longest + from.times[from.frameCount - 1]!;
  // A bin is a frame wide, unless long pauses in a variable rate would make too many of those.
  const width = Math.max(from.frameSeconds, range / (8 * (from.frameCount + to.frameCount)));
  const zero = Math.ceil(longest / width) + 0.5;
  const bins = Math.ceil(range / width) + 3;
  const [scores, support] = [new Float32Array(bins), new Float32Array(bins)];
  const memory = framesIn(to, MEMORY_SECONDS);
  const [votedAt, seededAt] = [new Int32Array(bins), new Int32Array(bins).fill(-memory)];
  const fading = Float32Array.from({ length: 6 * memory }, (_, age) => Math.exp(-age / memory));
  const sources = new Int32Array(indexes.length * MAX_SHARERS);
  const chosen = new Int32Array(sources.length);
  const seeds: (Seed & { bin: number })[] = [];

  for (let frame = 0; frame < toKeys[0]!.length; frame++) {
    let [count, best] = [0, 0];
    for (let kind = 0; kind < indexes.length; kind++) {
      const end = indexes[kind]!(toKeys[kind]![frame]!, sources, count);
      for (const weight = 1 / Math.sqrt(end - count); count < end; count++) {
        const bin = Math.floor((from.times[sources[count]!]! - pace.rate * to.times[frame]!) / width + zero);
        const age = frame - votedAt[bin]!;
        scores[bin] = (age < fading.length ? scores[bin]! * fading[age]! : 0) + weight;
        support[bin]! += weight;
        votedAt[bin] = frame;
        chosen[count] = bin;
        best = Math.max(best, scores[bin]!);
      }
    }
    const least = Math.max(LEAST_SCORE, RUNNER_UP * best);
    for (let at = 0, taken = 0; at < count && taken < 2; at++) {
      const bin = chosen[at]!;
      if (scores[bin]! >= least && frame - seededAt[bin]! >= memory) {
        seededAt[bin] = frame;
        seeds.push({ frame, line: lineThrough(films, pace, frame, sources[at]!), support: 0, bin });
        taken++;
      }
    }
  }
  for (const seed of seeds) {
    seed.support = support[seed.bin]!;
  }
  return seeds;
}

export function vote(films: Timelines, fromKeys: Keys, toKeys: Keys): Seed[] {
  const indexes = fromKeys.map(indexOf);
  return pacesOf(films.from, films.to).flatMap((pace) => voteAtPace(films, pace, indexes, toKeys));
}

export const strongestFirst = (seeds: Seed[]) =>
  seeds.toSorted((first, second) => second.support - first.support);
