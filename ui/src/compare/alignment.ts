// An alignment cuts the timeline of one version, the lead, into stretches, and says what the other version shows
// during each. The stretches are in order, start at zero and leave no gap.
import type { CutMap, Span } from "@reelpass/shared/rounds/cut-map";
import { TIME_TOLERANCE } from "@reelpass/shared/rounds/map-time";

/** In seconds. Keeps a seek off the edge of a shot, where a browser may show the neighbouring one. */
export const EDGE = 0.002;

export interface Stretch {
  /** What the other version has: the same shot, a best guess at it, no such shot, or nothing that is known. */
  other: "matched" | "guessed" | "missing" | "unknown";
  start: number;
  end: number;
  /** The other version's time at `start`. Where it has nothing to show, the time at which it waits. */
  otherStart: number;
  /** The other version's seconds for each of the lead's. Zero while it waits. */
  rate: number;
}

export type Alignment = readonly [Stretch, ...Stretch[]];

export const BY_TIME: Alignment = [
  { other: "matched", start: 0, end: Number.POSITIVE_INFINITY, otherStart: 0, rate: 1 },
];

/** Where spans overlap, because a shot was used twice, the earlier kind here wins. */
const PREFERENCE: Stretch["other"][] = ["matched", "guessed", "unknown", "missing"];

export const reverseSpan = (span: Span): Span => ({
  ...span,
  kind: span.kind === "added" ? "removed" : span.kind === "removed" ? "added" : span.kind,
  start: span.fromStart,
  end: span.fromEnd,
  fromStart: span.start,
  fromEnd: span.end,
});

function stretchOf({ kind, start, end, fromStart, fromEnd }: Span): Stretch[] {
  if (start === null || end === null || end <= start) {
    return [];
  }
  if (fromStart === null || fromEnd === null) {
    return [{ other: kind === "unsure" ? "unknown" : "missing", start, end, otherStart: 0, rate: 0 }];
  }
  const rate = (fromEnd - fromStart) / (end - start);
  return [{ other: kind === "unsure" ? "guessed" : "matched", start, end, otherStart: fromStart, rate }];
}

const through = ({ start, otherStart, rate }: Stretch, seconds: number) =>
  otherStart + (seconds - start) * rate;

/** Whether `next` carries on where `last` ends, so that the two can be played as one. */
const continues = (last: Stretch, next: Stretch) =>
  last.other === next.other &&
  [last.end, next.end].every((time) => Math.abs(through(last, time) - through(next, time)) < EDGE);

/** Picks one candidate for each moment, and stays with it for as long as no better kind is on offer. */
function flatten(candidates: Stretch[]): Stretch[] {
  const waiting = candidates.toSorted((first, second) => second.start - first.start);
  const edges = candidates.flatMap(({ start, end }) => [start, end]).sort((first, second) => first - second);
  const stretches: Stretch[] = [];
  let open: Stretch[] = [];
  for (const end of edges) {
    const last = stretches.at(-1);
    const start = last?.end ?? 0;
    if (end - start <= TIME_TOLERANCE) {
      continue;
    }
    const middle = (start + end) / 2;
    while ((waiting.at(-1)?.start ?? end) <= middle) {
      open.push(...waiting.splice(-1));
    }
    open = open
      .filter((each) => each.end > middle)
      .sort((first, second) => PREFERENCE.indexOf(first.other) - PREFERENCE.indexOf(second.other));
    const [best] = open;
    const next: Stretch = best
      ? { ...best, start, end, otherStart: through(best, start) }
      : { other: "unknown", start, end, otherStart: 0, rate: 0 };
    if (last && continues(last, next)) {
      last.end = end;
    } else {
      stretches.push(next);
    }
  }
  return stretches;
}

/** Has the other version wait at the start of its next shot, so that it is ready in time, or else at its last. */
function withWaits(stretches: Stretch[]): Stretch[] {
  const last = stretches.findLast(({ rate }) => rate > 0);
  let waitAt = last ? otherTime(last, last.end) : 0;
  return stretches
    .toReversed()
    .map((stretch) => {
      waitAt = stretch.rate > 0 ? otherTime(stretch, stretch.start) : waitAt;
      return stretch.rate > 0 ? stretch : { ...stretch, otherStart: waitAt };
    })
    .reverse();
}

/** Whether a map has anything to follow: it is ready, and the versions have a shot in common. */
export const hasCommonShots = ({ status, spans }: CutMap) =>
  status === "ready" && spans.some(({ kind }) => kind === "same" || kind === "changed");

/** Aligns the versions along the map's `to` side, or along its `from` side. */
export function alignAlong({ spans }: CutMap, lead: "from" | "to"): Alignment {
  const candidates = (lead === "to" ? spans : spans.map(reverseSpan)).flatMap(stretchOf);
  const [first, ...rest] = withWaits(flatten(candidates));
  return first ? [first, ...rest] : BY_TIME;
}

/** Returns the stretch that holds a time of the lead. The last one also holds every later time. */
export function stretchAt(alignment: Alignment, seconds: number): Stretch {
  return alignment.findLast(({ start }) => start <= seconds + TIME_TOLERANCE) ?? alignment[0];
}

/** Returns the other version's time for a time of the lead, never outside the stretch's shot. */
export function otherTime(stretch: Stretch, seconds: number): number {
  const { start, end } = stretch;
  return stretch === BY_TIME[0]
    ? seconds
    : through(stretch, Math.max(start + EDGE, Math.min(end - EDGE, seconds)));
}

/** The reverse of `otherTime`, for a stretch in which the other version plays. */
export const leadTime = ({ start, otherStart, rate }: Stretch, seconds: number) =>
  start + (seconds - otherStart) / rate;

/** Finds the lead's time for a time of the other version. Of several, it takes the closest to `near`. */
export function findLeadTime(alignment: Alignment, seconds: number, near: number): number | undefined {
  return alignment
    .filter(({ rate }) => rate > 0)
    .flatMap((stretch) => {
      const time = leadTime(stretch, seconds);
      return time + TIME_TOLERANCE >= stretch.start && time + TIME_TOLERANCE < stretch.end ? time : [];
    })
    .sort((first, second) => Math.abs(first - near) - Math.abs(second - near))[0];
}
