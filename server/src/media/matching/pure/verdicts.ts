// Settles what is said of every frame of both versions.

import type { Claims } from "./claims.ts";
import { doubtsOf } from "./doubts.ts";
import { PICTURE } from "./find-changes.ts";
import type { SoundMatches } from "./follow-sound.ts";
import { ADDED, DOUBTED, isMatch, UNSURE } from "./kinds.ts";
import { hasMoved } from "./likeness.ts";
import {
  isSameLine,
  type Line,
  type Range,
  type Seed,
  sourceOn,
  spread,
  stretchesOf,
  wholeOf,
} from "./timeline.ts";

/** With less than this share of either version matched, a crop or a flip is as likely as a wholly new film. */
const LEAST_SHARE = 0.02;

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

export function settle(claims: Claims, evidence: Evidence): Verdicts {
  const { lines, pair } = claims;
  const { sure, changes } = evidence;
  const kinds = changes.map((change, frame) => (sure[frame] ? change : lines[frame] ? UNSURE : ADDED));
  releaseDoubles(claims, kinds, evidence);
  fillSlots(claims, kinds, evidence);
  const doubts = doubtsOf(claims, kinds, evidence);
  if (kinds.filter(isMatch).length < LEAST_SHARE * Math.min(pair.from.frameCount, pair.to.frameCount)) {
    return {
      kinds: kinds.map((kind) => (kind === ADDED ? UNSURE : kind)),
      lines,
      doubts: doubts.fill(DOUBTED),
    };
  }
  return { kinds, lines, doubts };
}
