// Tells the parts that kept their order from those that were moved or used again. The parts in order are the
// longest sequence, by running time, that plays in the same order in both versions.
import type { Span } from "../cut-map.ts";
import { lengthOf, overlapOf, overlapping } from "./intervals.ts";
import { isMatched, type PairedSpan, TIME_TOLERANCE } from "./map-time.ts";
import { fromSideOf, narrowFrom } from "./span-sides.ts";

/** A matched span, or a part of one. Two pieces hold the same stretch of the earlier version, or share none of it. */
export interface Piece extends PairedSpan {
  /** The position of its stretch among the earlier version's. */
  rank: number;
  /** How long the two versions play alike around it, without a cut. */
  runSeconds: number;
  isInOrder: boolean;
}

/** Between sequences of equal length, prefers the one whose pieces are in longer runs. */
const RUN_WEIGHT = 1e-6;

function runLengths(spans: PairedSpan[]): number[] {
  const touch = (first: number, second: number) => Math.abs(first - second) <= TIME_TOLERANCE;
  let run = { seconds: 0 };
  const runs = spans.map((span, index) => {
    const last = spans[index - 1];
    run = last && touch(last.end, span.start) && touch(last.fromEnd, span.fromStart) ? run : { seconds: 0 };
    run.seconds += lengthOf(span);
    return run;
  });
  return runs.map(({ seconds }) => seconds);
}

function toPieces(spans: PairedSpan[]): Piece[] {
  const edges = spans.flatMap(({ fromStart, fromEnd }) => [fromStart, fromEnd]).sort((a, b) => a - b);
  const stretches = edges.slice(1).map((end, rank) => ({ start: edges[rank] ?? 0, end, rank }));
  const runs = runLengths(spans);
  return spans.flatMap((span, index) =>
    overlapping(stretches, fromSideOf(span)).map((stretch) => ({
      ...narrowFrom(span, overlapOf(stretch, fromSideOf(span)) ?? stretch),
      rank: stretch.rank,
      runSeconds: runs[index] ?? 0,
      isInOrder: false,
    })),
  );
}

interface Sequence {
  weight: number;
  last: Piece;
  before: Sequence | undefined;
}

/** Marks the heaviest sequence of rising ranks. A Fenwick tree gives the heaviest one that ends below each rank. */
function markInOrder(pieces: Piece[], rankCount: number): void {
  const tree = new Array<Sequence | undefined>(rankCount + 1);
  const heavier = (held: Sequence | undefined, other: Sequence | undefined) =>
    other && (!held || other.weight > held.weight) ? other : held;
  function heaviestBelow(rank: number): Sequence | undefined {
    let best: Sequence | undefined;
    for (let at = rank; at > 0; at -= at & -at) {
      best = heavier(best, tree[at]);
    }
    return best;
  }
  for (const last of pieces) {
    const before = heaviestBelow(last.rank);
    const weight = (before?.weight ?? 0) + lengthOf(fromSideOf(last)) * (1 + RUN_WEIGHT * last.runSeconds);
    const sequence = { weight, last, before };
    for (let at = last.rank + 1; at <= rankCount; at += at & -at) {
      tree[at] = heavier(tree[at], sequence);
    }
  }
  for (let step = heaviestBelow(rankCount); step; step = step.before) {
    step.last.isInOrder = true;
  }
}

/** Every thread on a version is placed through the same spans. */
const known = new WeakMap<readonly Span[], Piece[]>();

/** Cuts the matched spans into pieces, in the later version's order. */
export function piecesOf(spans: readonly Span[]): readonly Piece[] {
  let pieces = known.get(spans);
  if (!pieces) {
    const matched = spans.filter(isMatched).sort((first, second) => first.start - second.start);
    pieces = toPieces(matched);
    markInOrder(pieces, 2 * matched.length);
    known.set(spans, pieces);
  }
  return pieces;
}

const mainUseFirst = (first: Piece, second: Piece) =>
  Number(second.isInOrder) - Number(first.isInOrder) || second.runSeconds - first.runSeconds;

/** Of the uses of one stretch, returns the one that keeps its neighbours. */
export const mainUse = (uses: readonly Piece[]): Piece | undefined => uses.toSorted(mainUseFirst)[0];

/** Returns where parts that are gone would be: just after what came before each, or at the start. Takes rising times. */
export function gapsFor(pieces: readonly Piece[], fromTimes: number[]): number[] {
  const rising = pieces.toSorted((first, second) => first.rank - second.rank || mainUseFirst(first, second));
  const mainUses = rising.filter(({ rank }, index) => rank !== rising[index - 1]?.rank);
  let passed = 0;
  return fromTimes.map((seconds) => {
    while ((mainUses[passed]?.fromEnd ?? Infinity) <= seconds + TIME_TOLERANCE) {
      passed++;
    }
    return mainUses[passed - 1]?.end ?? 0;
  });
}
