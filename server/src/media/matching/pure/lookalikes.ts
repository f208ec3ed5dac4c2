// Releases the frames that only resemble their source: the next slide of a deck, or another take from one camera.
// Those differ from it much as a frame with a new title does. But under a title or a grade the old picture is still
// there, and moves as it did.

import type { Claims, Run } from "./claims.ts";
import type { Ear } from "./compare-sound.ts";
import type { Pair } from "./film.ts";
import { PICTURE } from "./find-changes.ts";
import { fitTone } from "./likeness.ts";
import { framesIn, median, type Range, spread, stretchesOf } from "./timeline.ts";

/** A mismatch that rises or falls by this factor from one frame to the next marks a cut, or an overlay's edge. */
const JUMP = 1.6;
const LEAST_JUMP = 0.015;
const BRIEF_SECONDS = 0.4;
/** The shares of moving cells that must move alike: to be sure, and to leave a doubt. */
const FOLLOWS = 0.72;
const BRIEFLY_FOLLOWS = 0.9;
const MAY_FOLLOW = 0.55;
const LEAST_MOVES = 40;
/** The share of its edges that a still keeps under an overlay. Two slides of one template share fewer. */
const KEEPS_DETAIL = 0.6;

type Finding = "kept" | "doubtful" | "other";

interface Part extends Run {
  cost: number;
  finding: Finding;
}

/** Of the cells that move in `from`, the share that move as far in `to`. Undefined if too little moves. */
function shareFollowing(claims: Claims, { start, end }: Range): number | undefined {
  const { from, to, cells } = claims.pair;
  const lag = Math.min(framesIn(to, 0.3), Math.ceil((end - start) / 2));
  let [moves, alike] = [0, 0];
  for (const frame of spread({ start, end: Math.max(start, end - lag) }, 16)) {
    const [now, nowLater] = [to.luma(frame), to.luma(frame + lag)];
    const [before, beforeLater] = [
      from.luma(claims.sourceAt(frame)),
      from.luma(claims.sourceAt(frame + lag)),
    ];
    const { gain, lift } = fitTone(now, before, cells);
    for (const cell of cells) {
      const step = gain * (beforeLater[cell]! - before[cell]!);
      const nowStep = nowLater[cell]! - now[cell]!;
      const isCovered = Math.abs(nowStep) <= 1 && Math.abs(now[cell]! - gain * before[cell]! - lift) > 15;
      if (Math.abs(step) >= 3.5 && !isCovered) {
        moves++;
        alike += Number(Math.abs(nowStep - step) <= 1 + 0.25 * Math.abs(step));
      }
    }
  }
  return moves >= Math.min(LEAST_MOVES, 5 * (end - start)) ? alike / moves : undefined;
}

/** The share of the source's upright edges that are still there. */
function shareOfDetail({ from, to, cells }: Pair, frame: number, source: number): number {
  const [now, before] = [to.luma(frame), from.luma(source)];
  const { gain } = fitTone(now, before, cells);
  let [edges, kept] = [1, 1];
  for (let at = 1; at < cells.length; at++) {
    const [cell, left] = [cells[at]!, cells[at - 1]!];
    const edge = gain * (before[cell]! - before[left]!);
    if (cell === left + 1 && Math.abs(edge) >= 3) {
      edges++;
      kept += Number(Math.abs(now[cell]! - now[left]! - edge) <= 1 + 0.4 * Math.abs(edge));
    }
  }
  return kept / edges;
}

/** Splits a run wherever a change begins or ends, or the mismatch jumps within one. */
function partsOf(claims: Claims, run: Run, changes: Uint8Array): Range[] {
  let part = 0;
  return stretchesOf(run, (frame) => {
    const [previous, cost] = [claims.presentCost(Math.max(run.start, frame - 1)), claims.presentCost(frame)];
    const jumps = Math.max(previous, cost) > JUMP * Math.min(previous, cost) + LEAST_JUMP;
    const isNearEdge =
      Math.min(frame - run.start, run.end - frame) <= framesIn(claims.pair.to, BRIEF_SECONDS);
    const isHigherOutside = cost > previous === frame - run.start > run.end - frame;
    const isChanged = (changes[frame]! & PICTURE) !== 0;
    const turns = frame > run.start && isChanged !== ((changes[frame - 1]! & PICTURE) !== 0);
    part += Number(turns || (jumps && (isChanged || (isNearEdge && isHigherOutside))));
    return part;
  });
}

/** Takes lookalikes off their lines. Marks in `doubts` the frames of `from` that they may have shown after all. */
export function releaseLookalikes(claims: Claims, changes: Uint8Array, ear: Ear, doubts: Uint8Array): void {
  const { to } = claims.pair;
  const usual = claims.usualCost();
  const isBrief = ({ start, end }: Range) => end - start < framesIn(to, BRIEF_SECONDS);

  function examine(part: Run, cost: number): Finding {
    const isChanged = (changes[part.start]! & PICTURE) !== 0;
    const isUsual = cost <= JUMP * usual + 0.005;
    if (!isChanged && (isUsual || !isBrief(part))) {
      return "kept";
    }
    const verdict = ear.verdictOn(part);
    const following = shareFollowing(claims, part);
    if (following === undefined) {
      const middle = (part.start + part.end) >> 1;
      if (shareOfDetail(claims.pair, middle, claims.sourceAt(middle)) < KEEPS_DETAIL) {
        return verdict === "pinned" ? "doubtful" : "other";
      }
      return !isBrief(part) || isUsual || verdict === "pinned"
        ? "kept"
        : verdict === "different"
          ? "other"
          : "doubtful";
    }
    const needed =
      verdict === "pinned"
        ? MAY_FOLLOW
        : (isBrief(part) && !isUsual) || verdict === "different"
          ? BRIEFLY_FOLLOWS
          : FOLLOWS;
    if (following >= needed) {
      return "kept";
    }
    return verdict === "pinned" || following >= (verdict === "different" ? FOLLOWS : MAY_FOLLOW)
      ? "doubtful"
      : "other";
  }

  for (const run of claims.runs()) {
    const parts = partsOf(claims, run, changes).map(({ start, end }): Part => {
      const cost = median(spread({ start, end }, 9).map(claims.presentCost));
      return { start, end, line: run.line, cost, finding: examine({ start, end, line: run.line }, cost) };
    });
    // Whatever lies between two solid parts of a run is in its place, however it looks.
    const isSolid = (part: Part) => part.finding === "kept" && !isBrief(part);
    const [first, last] = [parts.findIndex(isSolid), parts.findLastIndex(isSolid)];
    parts.forEach((part, at) => {
      const between = at < first ? parts.slice(at, first) : first < 0 ? parts : parts.slice(last, at);
      const isStranded =
        part.cost > usual / JUMP &&
        between.some((each) => each.finding !== "kept" && each.cost < 4 * part.cost + 0.05);
      if ((at < first || at > last) && (part.finding !== "kept" || isStranded)) {
        if (part.finding === "doubtful") {
          doubts.fill(1, claims.sourceAt(part.start), claims.sourceAt(part.end - 1) + 1);
        }
        claims.lines.fill(undefined, part.start, part.end);
      }
    });
  }
}
