// Keeps placed times on frames. A player shows the frame that a time falls in, so a time just short of one is wrong.
import type { CutMap } from "../cut-map.ts";
import { frameAt } from "../timecode.ts";
import { type Interval, lengthOf } from "./intervals.ts";
import { forwardThrough, holds, type PairedSpan, TIME_TOLERANCE } from "./map-time.ts";
import { fromSideOf } from "./span-sides.ts";

/** Stands for a frame's length where the rate varies. It is inside a frame at any rate up to 240. */
const INSTANT = 0.004;

/** Returns the frame that is on show at a time. */
export function frameOf(seconds: number, rate: number | undefined): Interval {
  if (!rate) {
    return { start: seconds, end: seconds + 1.5 * TIME_TOLERANCE };
  }
  const frame = frameAt(seconds, rate);
  return { start: frame / rate, end: (frame + 1) / rate };
}

export function lastFrameBefore(end: number, rate: number | undefined): number {
  return frameOf(Math.max(0, end - INSTANT), rate).start;
}

/** Moves a time through a span, to the frame that shows its picture. A time outside the span goes to its nearer end. */
export function landOn(span: PairedSpan, seconds: number, rates: CutMap["frameRates"]): number {
  const lastFrame = Math.max(span.start, lastFrameBefore(span.end, rates?.to));
  if (seconds >= span.fromStart && !holds(span.fromStart, span.fromEnd, seconds)) {
    return lastFrame;
  }
  const isSameSpeed = Math.abs(lengthOf(span) - lengthOf(fromSideOf(span))) <= TIME_TOLERANCE;
  if (!rates || (rates.from === rates.to && isSameSpeed)) {
    // Drops the noise of the subtraction, so that 4.1 does not become 4.099999999999999.
    return Number(forwardThrough(span, seconds).toFixed(9));
  }
  const frame = Math.round(forwardThrough(span, frameOf(seconds, rates.from).start) * rates.to);
  return Math.min(lastFrame, Math.max(span.start, frame / rates.to));
}
