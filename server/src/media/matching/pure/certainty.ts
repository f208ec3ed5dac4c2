// Decides which frames of each run are surely on its line. Looking alike is not enough: every frame of a slide does.
// A run is anchored wherever both versions move in the same way, or the sound pins it, or a still starts or ends in
// both. Frames between anchors are sure. Those beyond the last anchor are sure only for a reason given below.

import { advantage, type Claims, type Run } from "./claims.ts";
import type { Film } from "./film.ts";
import { hasMoved, isFlat, isHeld, movesAlike } from "./likeness.ts";
import { framesIn, isSameLine, type Line, type Range, type Seed, sourceOn, spread } from "./timeline.ts";

/** Agreement is judged over this many moves on each side. Two takes of one speaker agree on some by chance. */
const NEARBY_MOVES = 6;
const LEAST_AGREEMENT = 0.6;
/** A run with no more agreeing moves than this must also be a close match. */
const FEW_MOVES = 4;
const CLOSE_SHARE = 0.25;
/** A pause this short at the end of a run is part of the motion before it. */
const SHORT_PAUSE = 0.5;
/** The least advantage that tells two lines apart. */
const TIE = 0.1;
const MAX_RIVALS = 4;

/** The frame on which `from` next differs visibly, and whether `to` changed in the same way. */
interface Step {
  frame: number;
  agrees: boolean;
}

function stepsOf({ pair }: Claims, { start, end, line }: Run): Step[] {
  const { from, to, cells } = pair;
  const steps: Step[] = [];
  let [before, now] = [from.luma(sourceOn(pair, line, start)), to.luma(start)];
  for (let frame = start + 1; frame < end; frame++) {
    const picture = from.luma(sourceOn(pair, line, frame));
    if (hasMoved(before, picture, cells)) {
      steps.push({ frame, agrees: movesAlike([now, to.luma(frame)], [before, picture], cells) });
      [before, now] = [picture, to.luma(frame)];
    }
  }
  return steps;
}

/** The steps that agree, among others that mostly do on at least one side. */
function anchorsAmong(steps: Step[]): number[] {
  const agreed = [0];
  for (const { agrees } of steps) {
    agreed.push(agreed.at(-1)! + Number(agrees));
  }
  function isGood(first: number): boolean {
    const start = Math.max(0, Math.min(first, steps.length - NEARBY_MOVES - 1));
    const end = Math.min(steps.length, start + NEARBY_MOVES + 1);
    return agreed[end]! - agreed[start]! >= LEAST_AGREEMENT * (end - start);
  }
  return steps.flatMap(({ frame, agrees }, at) =>
    agrees && (isGood(at - NEARBY_MOVES) || isGood(at)) ? frame : [],
  );
}

export function createJudge(claims: Claims, seeds: Seed[]) {
  const { pair } = claims;
  const { from, to, cells } = pair;
  const known = new Map<string, Step[]>();
  const seedsAt = new Map<number, Line[]>();
  for (const { frame, line } of seeds) {
    seedsAt.set(frame, [...(seedsAt.get(frame) ?? []), line]);
  }

  const ties = (line: Line, frame: number) =>
    advantage(claims.costOn(line, frame), claims.presentCost(frame)) < TIE;

  /** Whether some frames of `from` are all one picture. */
  const holdsStill = (sources: Range) =>
    [...spread(sources, 6), sources.end - 1].every((source) =>
      isHeld(from.luma(sources.start), from.luma(source), cells),
    );

  /** Any frame of a slide is as good a place as another, once the sound has had its say. */
  function isSlide({ line }: Run, { start, end }: Range): boolean {
    const sources = { start: sourceOn(pair, line, start), end: sourceOn(pair, line, end - 1) + 1 };
    return end > start && !isFlat(from.luma(sources.start), cells) && holdsStill(sources);
  }

  /** Whether another part of `from` fits the whole run just as well. */
  function hasRival(run: Run): boolean {
    const frames = [run.start, run.end - 1, ...spread(run, 14)];
    const rivals: Line[] = [];
    for (let frame = run.start; frame < run.end && rivals.length < MAX_RIVALS; frame++) {
      for (const line of seedsAt.get(frame) ?? []) {
        const [start, end] = [sourceOn(pair, line, frame), claims.sourceAt(frame)].sort((a, b) => a - b) as [
          number,
          number,
        ];
        const isElsewhere = end - start > framesIn(from, 0.4) && !holdsStill({ start, end: end + 1 });
        if (isElsewhere && !rivals.some((other) => isSameLine(pair, other, line))) {
          rivals.push(line);
        }
      }
    }
    return rivals.some((line) => frames.every((frame) => ties(line, frame)));
  }

  function changesAfter(film: Film, frame: number, step: number): boolean {
    const next = frame + step;
    return next < 0 || next >= film.frameCount || hasMoved(film.luma(frame), film.luma(next), cells);
  }

  /** How far a run is sure beyond its outermost anchor. `edge` is its first or last frame, and `step` points out. */
  function isSureToEdge(run: Run, pause: Range, edge: number, step: number, runEdges: Set<number>): boolean {
    const source = sourceOn(pair, run.line, edge);
    const isShort = pause.end - pause.start <= framesIn(to, SHORT_PAUSE) && !isFlat(to.luma(edge), cells);
    // Something was put into the middle of a still, and the rest of the still follows it.
    const resumes = runEdges.has(step * -(source + step + 1));
    return isShort || (changesAfter(to, edge, step) && (resumes || changesAfter(from, source, step)));
  }

  /** Takes back the frames at an edge that the next run's line would explain with the same picture. */
  function yieldTies(sure: Uint8Array, run: Run, edge: number, step: number, pins: Uint8Array): void {
    const other = claims.lines[edge + step];
    for (let frame = edge; other && frame >= run.start && frame < run.end && !pins[frame]; frame -= step) {
      const source = sourceOn(pair, other, frame);
      if (
        source < 0 ||
        hasMoved(from.luma(source), from.luma(claims.sourceAt(frame)), cells) ||
        !ties(other, frame)
      ) {
        return;
      }
      sure[frame] = source === claims.sourceAt(frame) ? sure[frame]! : 0;
    }
  }

  function judgeRun(
    sure: Uint8Array,
    run: Run,
    pins: Uint8Array,
    runEdges: Set<number>,
    trustsSlides: boolean,
  ): void {
    const { start, end, line } = run;
    const key = `${start} ${end} ${line.rate} ${line.offset}`;
    const steps = known.get(key) ?? stepsOf(claims, run);
    known.set(key, steps);
    const frames = spread(run, 16);
    const isClose =
      frames.filter((frame) => claims.presentCost(frame) < CLOSE_SHARE * claims.limitAt(frame)).length >=
      frames.length / 2;
    const moves = anchorsAmong(steps);
    const [firstPin, lastPin] = [
      pins.subarray(start, end).indexOf(1),
      pins.subarray(start, end).lastIndexOf(1),
    ];
    const isWhole = end - start === to.frameCount;
    if (firstPin < 0 && ((moves.length <= FEW_MOVES && !isClose) || (!isWhole && hasRival(run)))) {
      return;
    }
    const anchors = [...moves, ...(firstPin < 0 ? [] : [start + firstPin, start + lastPin + 1])].sort(
      (a, b) => a - b,
    );
    const [first = end, last = start] = [anchors[0], anchors.at(-1)];
    const isCalm = (range: Range) =>
      steps.filter(({ frame, agrees }) => !agrees && frame > range.start && frame < range.end).length <
      NEARBY_MOVES;
    const [head, tail] = [
      { start, end: first },
      { start: last, end },
    ];
    const isTrusted = (pause: Range) => trustsSlides && firstPin < 0 && isSlide(run, pause);
    if (anchors.length === 0) {
      // A still on its own is known only by its length.
      const isBounded = [
        [start, -1],
        [end - 1, 1],
      ].every(
        ([edge = 0, step = 0]) =>
          changesAfter(to, edge, step) && changesAfter(from, sourceOn(pair, line, edge), step),
      );
      const isDistinct = !isFlat(to.luma(start), cells) && end - start > framesIn(to, 0.2);
      const isKnown = isBounded ? isWhole || isDistinct : isDistinct && isTrusted(run);
      sure.fill(Number(isKnown && isCalm(run)), start, end);
    } else {
      const sureStart =
        isCalm(head) && (isSureToEdge(run, head, start, -1, runEdges) || isTrusted(head)) ? start : first;
      const sureEnd =
        isCalm(tail) && (isSureToEdge(run, tail, end - 1, 1, runEdges) || isTrusted(tail)) ? end : last;
      sure.fill(1, sureStart, sureEnd);
    }
    for (const [edge, step] of [
      [start, -1],
      [end - 1, 1],
    ] as const) {
      const last =
        step < 0 ? { start, end: Math.min(end, start + 8) } : { start: Math.max(start, end - 8), end };
      if (!isTrusted(last)) {
        yieldTies(sure, run, edge, step, pins);
      }
    }
  }

  /** Marks the frames of `to` that are sure. */
  return function judge(soundPins?: Uint8Array): Uint8Array {
    const pins = soundPins ?? new Uint8Array(to.frameCount);
    const sure = new Uint8Array(to.frameCount);
    const runs = claims.runs();
    const runEdges = new Set(
      runs.flatMap(({ start, end }) => [-(claims.sourceAt(start) + 1), claims.sourceAt(end - 1) + 1]),
    );
    for (const run of runs) {
      judgeRun(sure, run, pins, runEdges, soundPins !== undefined);
    }
    return sure;
  };
}
