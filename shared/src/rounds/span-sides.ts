// Reading and cutting the two sides of spans.
import type { Span } from "../cut-map.ts";
import { type Interval, unionOf } from "./intervals.ts";
import { backThrough, forwardThrough, type PairedSpan } from "./map-time.ts";

/** A span that has a part in the later version. */
export type ShownSpan = Span & Interval;

export const isShown = (span: Span): span is ShownSpan => span.start !== null && span.end !== null;

export const fromSideOf = ({ fromStart, fromEnd }: PairedSpan): Interval => ({
  start: fromStart,
  end: fromEnd,
});

/** Returns the stretches of the earlier version that these spans hold, sorted and joined. */
export function fromSidesOf(spans: readonly Span[]): Interval[] {
  return unionOf(
    spans.flatMap(({ fromStart: start, fromEnd: end }) =>
      start === null || end === null ? [] : { start, end },
    ),
  );
}

/** Cuts a span down to a stretch of the later version. */
export function narrowTo(span: PairedSpan, { start, end }: Interval): PairedSpan {
  return { ...span, start, end, fromStart: backThrough(span, start), fromEnd: backThrough(span, end) };
}

/** Cuts a span down to a stretch of the earlier version. */
export function narrowFrom(span: PairedSpan, { start: fromStart, end: fromEnd }: Interval): PairedSpan {
  return {
    ...span,
    start: forwardThrough(span, fromStart),
    end: forwardThrough(span, fromEnd),
    fromStart,
    fromEnd,
  };
}

export function lengthsOf(spans: readonly Span[]): { from: number; to: number } {
  return {
    from: spans.reduce((longest, { fromEnd }) => Math.max(longest, fromEnd ?? 0), 0),
    to: spans.reduce((longest, { end }) => Math.max(longest, end ?? 0), 0),
  };
}
