// Pairs up the pictures that hold still, such as slides. A still has one key however long it lasts, which is too
// few to win a vote, so each is compared with the other version's stills directly.

import {
  framesIn,
  lineThrough,
  pacesOf,
  type Range,
  type Seed,
  type Timeline,
  type Timelines,
} from "./timeline.ts";

const SHORTEST_SECONDS = 0.3;
/** Projections drift by less than this, on average, while a picture holds. */
const DRIFT = 4;
/** Only the longest are kept, which bounds the comparisons. */
const MAX_STILLS = 1500;
const LEAST_LIKENESS = 0.8;
const TWIN = 0.002;

export interface Still extends Range {
  /** The picture's projections, scaled to a length of 1. */
  look: Float32Array;
}

/** Takes each frame's projections in turn. */
export function createStillFinder(film: Timeline) {
  let stills: Still[] = [];
  let [start, end] = [0, 0];
  let look = new Float32Array(0);
  const longest = () => stills.sort((a, b) => b.end - b.start - (a.end - a.start)).slice(0, MAX_STILLS);

  function close(): void {
    const length = end - start >= framesIn(film, SHORTEST_SECONDS) ? Math.hypot(...look) : 0;
    if (length > DRIFT * Math.sqrt(look.length)) {
      stills.push({ start, end, look: look.map((value) => value / length) });
      stills = stills.length > 2 * MAX_STILLS ? longest() : stills;
    }
    start = end;
  }

  function add(projections: Float32Array): void {
    let drift = 0;
    for (let at = 0; at < look.length; at++) {
      drift += Math.abs(projections[at]! - look[at]!);
    }
    if (end === 0) {
      look = projections.slice();
    } else if (drift > DRIFT * look.length) {
      close();
      look.set(projections);
    }
    end++;
  }

  function finish(): Still[] {
    close();
    return longest();
  }

  return { add, finish };
}

function likenessOf({ look }: Still, other: Still): number {
  let sum = 0;
  for (let at = 0; at < look.length; at++) {
    sum += look[at]! * other.look[at]!;
  }
  return sum;
}

/** Lines that make each still start, or end, with the one that is most like it, and with that one's twin. */
export function seedsFromStills(films: Timelines, fromStills: Still[], toStills: Still[]): Seed[] {
  const secondsOf = ({ times }: Timeline, { start, end }: Range) => times[end]! - times[start]!;
  return toStills.flatMap((still) => {
    const likenesses = fromStills.map((other) => likenessOf(still, other));
    const least = Math.max(LEAST_LIKENESS, Math.max(...likenesses) - TWIN);
    const misfit = (other: Still) => Math.abs(secondsOf(films.from, other) - secondsOf(films.to, still));
    const alike = fromStills
      .filter((_, at) => likenesses[at]! >= least)
      .sort((a, b) => misfit(a) - misfit(b));
    return alike.slice(0, 2).flatMap((other) => {
      // Two stills of one length are as good as a vote from each of their frames.
      const support = misfit(other) < films.to.frameSeconds / 2 ? still.end - still.start : 1;
      return pacesOf(films.from, films.to).flatMap((pace) => [
        { frame: still.start, line: lineThrough(films, pace, still.start, other.start), support },
        { frame: still.end - 1, line: lineThrough(films, pace, still.end - 1, other.end - 1), support },
      ]);
    });
  });
}
