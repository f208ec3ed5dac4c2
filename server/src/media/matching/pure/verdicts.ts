// Settles what is said of every frame of both versions. "Removed" is a confident answer too, so a part of `from`
// that found no place is unsure wherever its picture may still be in the cut.

import { advantage, type Claims } from "./claims.ts";
import { PICTURE } from "./find-changes.ts";
import type { SoundMatches } from "./follow-sound.ts";
import { hasMoved, isFrozen, isHeld, mismatch, mismatchLimit } from "./likeness.ts";
import {
  framesIn,
  isSameLine,
  type Line,
  type Range,
  type Seed,
  sourceOn,
  spread,
  stretchesOf,
  wholeOf,
} from "./timeline.ts";

/** Verdicts from 0 to 3 are sure matches, and say what changed: see `findChanges`. */
export const ADDED = 4;
export const UNSURE = 5;
export const isMatch = (verdict: number) => verdict < ADDED;

export const DOUBTED = 1;
/** The frame is more of a slide that is still there for a shorter time, after it or before it. */
export const SLIDE_HEAD = 2;
export const SLIDE_TAIL = 3;

/** With less than this share of either version matched, a crop or a flip is as likely as a wholly new film. */
const LEAST_SHARE = 0.02;
const MAX_UNSURE_PARTS = 50;
/** How much worse a frame may fit another source, and still be a picture of it. */
const LOOKALIKE = 0.7;
const LOOKALIKE_BUDGET = 100_000;

export interface Verdicts {
  /** For each frame of `to`. */
  kinds: Uint8Array;
  lines: (Line | undefined)[];
  /** For each frame of `from`: 0, or why it must not be called removed. */
  doubts: Uint8Array;
}

export interface Evidence extends SoundMatches {
  seeds: Seed[];
  sure: Uint8Array;
  changes: Uint8Array;
  /** The frames of `from` that are already in doubt. */
  doubts: Uint8Array;
}

const isMostly = (range: Range, test: (frame: number) => boolean) =>
  spread(range, 9).filter(test).length > Math.min(9, range.end - range.start) / 2;

/** A frame that only resembles one that is shown unchanged elsewhere is new: the next slide, or another take. */
function releaseDoubles(claims: Claims, kinds: Uint8Array, { changes }: Evidence): void {
  const { to, cells } = claims.pair;
  const differs = (frame: number) => (changes[frame]! & PICTURE) !== 0;
  const unchanged = claims.sourcesOf((frame) => isMatch(kinds[frame]!) && !differs(frame));
  for (const run of claims.runs()) {
    for (const part of stretchesOf(run, (frame) => (differs(frame) ? Number(isMatch(kinds[frame]!)) : -1))) {
      const isStill = () => !isMostly(part, (frame) => hasMoved(to.luma(part.start), to.luma(frame), cells));
      const isTaken = isMostly(part, (frame) => unchanged[claims.sourceAt(frame)] === 1);
      if (part.value >= 0 && isTaken && (part.value === 0 || isStill())) {
        kinds.fill(ADDED, part.start, part.end);
        claims.lines.fill(undefined, part.start, part.end);
      }
    }
  }
}

/** A shot that takes exactly the place of one that is gone is that shot, changed: replaced, reframed or covered. */
function fillSlots(claims: Claims, kinds: Uint8Array, { heardOnly }: Evidence): void {
  const { pair, lines } = claims;
  const shown = claims.sourcesOf((frame) => isMatch(kinds[frame]!));
  const isFree = (line: Line, frame: number) => shown[sourceOn(pair, line, frame)] === 0;
  for (const gap of stretchesOf(wholeOf(pair.to), (frame) => isMatch(kinds[frame]!))) {
    const [before, after] = [lines[gap.start - 1], lines[gap.end]];
    const isNew = isMostly(gap, (frame) => kinds[frame] === ADDED);
    if (
      isNew &&
      before &&
      after &&
      isSameLine(pair, before, after) &&
      isMostly(gap, (frame) => isFree(before, frame))
    ) {
      kinds.fill(PICTURE, gap.start, gap.end);
      lines.fill(before, gap.start, gap.end);
    }
  }
  for (const [frame, line] of heardOnly) {
    if (kinds[frame] === ADDED && isFree(line, frame)) {
      kinds[frame] = UNSURE;
      lines[frame] = line;
    }
  }
}

function doubtsOf(claims: Claims, kinds: Uint8Array, { seeds, pins, doubts }: Evidence): Uint8Array {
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
      // A lower frame rate may have dropped the frames beside a cut.
      const dropped = line.isLockstep ? 0 : Math.ceil(to.frameSeconds / from.frameSeconds - 1.01);
      const isPinned = pins
        .subarray(Math.max(start, edge - second), Math.min(end, edge + second))
        .includes(1);
      const inner = claims.sourceAt(Math.max(start, Math.min(end - 1, edge - step * framesIn(to, 0.5))));
      if (!isMatch(kinds[edge]!)) {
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

export function settle(claims: Claims, evidence: Evidence): Verdicts {
  const { lines, pair } = claims;
  const { sure, changes } = evidence;
  const kinds = changes.map((change, frame) => (sure[frame] ? change : lines[frame] ? UNSURE : ADDED));
  releaseDoubles(claims, kinds, evidence);
  fillSlots(claims, kinds, evidence);
  const doubts = doubtsOf(claims, kinds, evidence);
  doubtLookalikes(claims, kinds, doubts);
  if (kinds.filter(isMatch).length < LEAST_SHARE * Math.min(pair.from.frameCount, pair.to.frameCount)) {
    return {
      kinds: kinds.map((kind) => (kind === ADDED ? UNSURE : kind)),
      lines,
      doubts: doubts.fill(DOUBTED),
    };
  }
  return { kinds, lines, doubts };
}
