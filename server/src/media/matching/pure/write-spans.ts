// Turns the verdicts on frames into a cut map's spans.

import type { Span } from "@reelpass/shared/rounds/cut-map";
import { PICTURE, SOUND } from "./find-changes.ts";
import { ADDED, DOUBTED, isMatch, SLIDE_HEAD, SLIDE_TAIL, UNSURE } from "./kinds.ts";
import {
  framesIn,
  type Line,
  type Range,
  sourceOn,
  stretchesOf,
  type Timelines,
  wholeOf,
} from "./timeline.ts";
import type { Verdicts } from "./verdicts.ts";

export const MAX_SPANS = 2000;
/** Containers round times to milliseconds, and readers of a map allow for that. */
const ROUNDING = 0.001;

/** What `frameAt` adds to a time before it rounds down to a frame. */
const SLACK = 0.0006;
const INSTANT = 0.00001;
/** The most frames of a shortened slide that one frame stands for. More would crowd its end, and round to the next. */
const MOST_SQUEEZE = 20;

const rounded = (seconds: number) => Math.round(seconds * 1e6) / 1e6;

function kindOf(verdict: number): Pick<Span, "kind" | "what"> {
  if (!isMatch(verdict)) {
    return { kind: verdict === ADDED ? "added" : "unsure" };
  }
  const what = verdict === PICTURE ? "picture" : verdict === SOUND ? "sound" : "both";
  return verdict === 0 ? { kind: "same" } : { kind: "changed", what };
}

/** Whether each frame of a run starts when its source does, give or take a constant. */
function isAligned(films: Timelines, line: Line, { start, end }: Range): boolean {
  const lead = (frame: number) =>
    films.from.times[sourceOn(films, line, frame)]! - line.rate * films.to.times[frame]!;
  for (let frame = start + 1; frame < end; frame++) {
    if (
      Math.abs(lead(frame) - lead(start)) > 2 * ROUNDING ||
      sourceOn(films, line, frame) === sourceOn(films, line, frame - 1)
    ) {
      return false;
    }
  }
  return true;
}

/** The frames of `from` that a run shows. */
const sourcesOf = (films: Timelines, line: Line, { start, end }: Range): Range => ({
  start: sourceOn(films, line, start),
  end: sourceOn(films, line, end - 1) + 1,
});

/** `reach` is the run's sources, with the rest of any shortened slide at either end. */
function spansOfRun(films: Timelines, line: Line, run: Range, kinds: Uint8Array, reach: Range): Span[] {
  const { from, to } = films;
  const own = sourcesOf(films, line, run);
  const [first, last] = [from.times[reach.start]!, from.times[reach.end]!];
  const areAligned = line.isLockstep || isAligned(films, line, run);

  /** Where frames were dropped or repeated, this sends each source's start into the first frame that shows it. */
  function sourceTime(frame: number): number {
    if (frame === run.start || frame === run.end) {
      return frame === run.start ? first : last;
    }
    const seconds = areAligned
      ? from.times[sourceOn(films, line, frame)]!
      : line.rate * (to.times[frame]! - to.frameSeconds) + line.offset + SLACK;
    return Math.min(last - 2 * INSTANT, Math.max(first + 2 * INSTANT, seconds));
  }

  // A span is a straight line, so the frames that bend to meet a cut, or are held to the end, get their own.
  const lastLength = to.times[run.end]! - to.times[run.end - 1]!;
  const isTailBent = Math.abs(last - sourceTime(run.end - 1) - line.rate * lastLength) > 2 * ROUNDING;
  const head = run.start + Math.ceil((own.start - reach.start) / MOST_SQUEEZE);
  const tail = run.end - Math.ceil((reach.end - own.end) / MOST_SQUEEZE);
  const verdictAt = (frame: number) =>
    kinds[frame]! | (isMatch(kinds[frame]!) && (frame < head || frame >= tail) ? PICTURE : 0);
  const isInHead = (frame: number) => frame < Math.max(head, run.start + Number(!areAligned));
  const isInTail = (frame: number) => frame >= Math.min(tail, run.end - Number(isTailBent));
  const partAt = (frame: number) => verdictAt(frame) + (isInHead(frame) ? 8 : isInTail(frame) ? 16 : 0);
  return stretchesOf(run, partAt).map(({ start, end }) => ({
    ...kindOf(verdictAt(start)),
    start: rounded(to.times[start]!),
    end: rounded(to.times[end]!),
    fromStart: rounded(Math.min(sourceTime(start), sourceTime(end) - INSTANT)),
    fromEnd: rounded(sourceTime(end)),
  }));
}

function spansOf(films: Timelines, { kinds, lines, doubts }: Verdicts): Span[] {
  const { from, to } = films;
  const shown = new Uint8Array(from.frameCount);
  const present = stretchesOf(wholeOf(to), (frame) => lines[frame]).flatMap((run): Span[] => {
    const { value: line } = run;
    if (line) {
      const reach = sourcesOf(films, line, run);
      const isSpare = (source: number, mark: number) => doubts[source] === mark && !shown[source];
      while (isSpare(reach.start - 1, SLIDE_HEAD)) {
        reach.start--;
      }
      while (isSpare(reach.end, SLIDE_TAIL)) {
        reach.end++;
      }
      shown.fill(1, reach.start, reach.end);
      return spansOfRun(films, line, run, kinds, reach);
    }
    return stretchesOf(run, (frame) => kinds[frame]!).map(({ start, end, value }) => ({
      ...kindOf(value),
      start: rounded(to.times[start]!),
      end: rounded(to.times[end]!),
      fromStart: null,
      fromEnd: null,
    }));
  });
  const gaps = stretchesOf(wholeOf(from), (frame) =>
    shown[frame] ? undefined : doubts[frame] ? "unsure" : "removed",
  );
  const absent = gaps.flatMap(({ start, end, value: kind }): Span[] =>
    kind
      ? [
          {
            kind,
            start: null,
            end: null,
            fromStart: rounded(from.times[start]!),
            fromEnd: rounded(from.times[end]!),
          },
        ]
      : [],
  );
  return [...present, ...absent];
}

/** Gives up the detail that is shorter than `seconds`. What is lost becomes changed or unsure, never the same. */
function coarsen(films: Timelines, { kinds, lines, doubts }: Verdicts, seconds: number): void {
  const shortest = framesIn(films.to, seconds);
  for (const run of stretchesOf(wholeOf(films.to), (frame) => lines[frame])) {
    if (run.end - run.start < shortest) {
      if (run.value) {
        const { start, end } = sourcesOf(films, run.value, run);
        doubts.fill(DOUBTED, start, end);
      }
      kinds.fill(UNSURE, run.start, run.end);
      lines.fill(undefined, run.start, run.end);
    }
    const parts = stretchesOf(run, (frame) => kinds[frame]!);
    for (const group of stretchesOf(
      { start: 0, end: parts.length },
      (at) => parts[at]!.end - parts[at]!.start < shortest,
    )) {
      const members = parts.slice(group.start, group.end);
      if (group.value && members.length > 1) {
        const merged = members.every(({ value }) => isMatch(value))
          ? members.reduce((all, { value }) => all | value, 0)
          : UNSURE;
        kinds.fill(merged, members[0]!.start, members.at(-1)!.end);
      }
    }
  }
  for (const { start, end } of stretchesOf(wholeOf(films.from), (frame) => doubts[frame])) {
    if (end - start < framesIn(films.from, seconds)) {
      doubts.fill(DOUBTED, start, end);
    }
  }
}

export function writeSpans(films: Timelines, verdicts: Verdicts): Span[] {
  let spans = spansOf(films, verdicts);
  for (let seconds = 0.25; spans.length > MAX_SPANS; seconds *= 1.3) {
    coarsen(films, verdicts, seconds);
    spans = spansOf(films, verdicts);
  }
  return spans;
}
