// "Removed" is a confident answer too, so a part of `from` that found no place is unsure wherever its picture may
// still be in the cut.

import { advantage, type Claims } from "./claims.ts";
import { DOUBTED, isMatch, SLIDE_HEAD, SLIDE_TAIL, UNSURE } from "./kinds.ts";
import { hasMoved, isFrozen, isHeld, mismatch, mismatchLimit } from "./likeness.ts";
import { framesIn, type Seed, sourceOn, stretchesOf, wholeOf } from "./timeline.ts";

const LONGEST_DISSOLVE = 1;
const MAX_UNSURE_PARTS = 50;
/** How much worse a frame may fit another source, and still be a picture of it. */
const LOOKALIKE = 0.7;
const LOOKALIKE_BUDGET = 100_000;

/** Whether a run leads into the next through frames that match nothing, and with no cut: a dissolve. */
function isBlendingOut(claims: Claims, edge: number, step: number): boolean {
  const { to, cells } = claims.pair;
  for (let count = 1; count <= framesIn(to, LONGEST_DISSOLVE); count++) {
    const frame = edge + step * count;
    const isOutside = frame < 0 || frame >= to.frameCount;
    if (isOutside || mismatch(to.luma(frame), to.luma(frame - step), cells) > claims.limitAt(frame) / 2) {
      return false;
    }
    if (claims.lines[frame]) {
      return count > 1;
    }
  }
  return false;
}

export function doubtsOf(
  claims: Claims,
  kinds: Uint8Array,
  { seeds, pins, doubts }: { seeds: Seed[]; pins: Uint8Array; doubts: Uint8Array },
): Uint8Array {
  const { pair } = claims;
  const { from, to, cells } = pair;
  const shown = claims.sourcesOf(() => true);

  const second = framesIn(from, 1);

  /** Doubts the frames on one side of `source` for as long as they pass a test. */
  function spreadFrom(source: number, step: number, test: (other: number) => boolean, mark = DOUBTED): void {
    for (
      let other = source + step;
      shown[other] === 0 && doubts[other]! < mark && test(other);
      other += step
    ) {
      doubts[other] = mark;
    }
  }
  const holdsStill = (source: number) => (other: number) =>
    !hasMoved(from.luma(source), from.luma(other), cells);

  for (const { start, end, line } of claims.runs()) {
    for (const [edge, step] of [
      [start, -1],
      [end - 1, 1],
    ] as const) {
      const source = claims.sourceAt(edge);
      const picture = from.luma(source);
      // A lower frame rate, or a higher speed, may have dropped the frames beside a cut.
      const dropped = line.isLockstep
        ? 0
        : Math.ceil((line.rate * to.frameSeconds) / from.frameSeconds - 1.01);
      const isPinned = pins
        .subarray(Math.max(start, edge - second), Math.min(end, edge + second))
        .includes(1);
      const inner = claims.sourceAt(Math.max(start, Math.min(end - 1, edge - step * framesIn(to, 0.5))));
      if (isBlendingOut(claims, edge, step)) {
        const beyond = source + step * (framesIn(from, LONGEST_DISSOLVE) + 1);
        for (let other = source + step; shown[other] === 0 && other !== beyond; other += step) {
          doubts[other] ||= DOUBTED;
        }
      } else if (!isMatch(kinds[edge]!)) {
        const limit = mismatchLimit(picture, cells) / 4;
        spreadFrom(source, step, (other) => mismatch(picture, from.luma(other), cells) < limit);
      } else if (!isPinned && isHeld(picture, from.luma(inner), cells)) {
        const around = {
          start: Math.max(0, source - second),
          end: Math.min(from.frameCount, source + second),
        };
        const isSlide = isFrozen(from, around, cells);
        spreadFrom(
          source,
          step,
          (other) => isHeld(picture, from.luma(other), cells),
          !isSlide ? DOUBTED : step < 0 ? SLIDE_HEAD : SLIDE_TAIL,
        );
      }
      spreadFrom(source, step, (other) => Math.abs(other - source) <= dropped);
    }
  }
  // Single frames of a shot match perfectly where its speed was changed, or it runs backwards.
  const usual = claims.usualCost();
  for (const { frame, line } of seeds) {
    const source = sourceOn(pair, line, frame);
    if (shown[source] === 0 && !isMatch(kinds[frame]!)) {
      const cost = claims.costOf(frame, source);
      const beside = [-1, 1].map((step) =>
        claims.costOf(frame, Math.max(0, Math.min(from.frameCount - 1, source + step * (second >> 1)))),
      );
      if (cost < 1.3 * usual || (cost < Math.min(...beside) / 8 && cost < claims.limitAt(frame) / 8)) {
        doubts[source] ||= DOUBTED;
        for (const step of [-1, 1]) {
          spreadFrom(
            source,
            step,
            (other) => Math.abs(other - source) <= second || holdsStill(source)(other),
          );
        }
      }
    }
  }
  doubtLookalikes(claims, kinds, doubts);
  return doubts;
}

/** An unsure frame may be on the wrong line, so any unused part that looks as much like it may still be in the cut. */
function doubtLookalikes(claims: Claims, kinds: Uint8Array, doubts: Uint8Array): void {
  const { from, to } = claims.pair;
  const shown = claims.sourcesOf(() => true);
  const unsure = stretchesOf(wholeOf(to), (frame) => kinds[frame] === UNSURE && claims.lines[frame]).filter(
    ({ value }) => value,
  );
  const frames = unsure.slice(0, MAX_UNSURE_PARTS).map(({ start, end }) => (start + end) >> 1);
  const size = framesIn(from, 0.5);
  const limit = claims.comparisons() + LOOKALIKE_BUDGET;
  for (const gap of stretchesOf(wholeOf(from), (source) => shown[source]).filter(({ value }) => !value)) {
    for (let start = gap.start; start < gap.end && claims.comparisons() < limit; start += size) {
      const end = Math.min(gap.end, start + size);
      const fits = (frame: number) =>
        advantage(claims.costOf(frame, (start + end) >> 1), claims.presentCost(frame)) < LOOKALIKE;
      if (frames.some(fits)) {
        doubts.subarray(start, end).forEach((mark, at) => {
          doubts[start + at] = mark || DOUBTED;
        });
      }
    }
  }
}
