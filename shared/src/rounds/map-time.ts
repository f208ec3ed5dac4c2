import type { Span } from "../cut-map.ts";

/** Absorbs rounding, so that a frame's start never falls into the span before it. */
export const TIME_TOLERANCE = 0.001;

export type PairedSpan = Span & { start: number; end: number; fromStart: number; fromEnd: number };

export const isPaired = (span: Span): span is PairedSpan => span.start !== null && span.fromStart !== null;

/** Whether the matcher is sure that both versions show this shot. */
export const isMatched = (span: Span): span is PairedSpan =>
  isPaired(span) && (span.kind === "same" || span.kind === "changed");

export function holds(start: number | null, end: number | null, seconds: number): boolean {
  return (
    start !== null && end !== null && seconds + TIME_TOLERANCE >= start && seconds + TIME_TOLERANCE < end
  );
}

/** Moves a time of the earlier version through a span. The two sides differ in length where the speed changed. */
export function forwardThrough({ start, end, fromStart, fromEnd }: PairedSpan, seconds: number): number {
  return start + (Math.max(0, seconds - fromStart) * (end - start)) / (fromEnd - fromStart);
}

export function backThrough({ start, end, fromStart, fromEnd }: PairedSpan, seconds: number): number {
  return fromStart + (Math.max(0, seconds - start) * (fromEnd - fromStart)) / (end - start);
}
