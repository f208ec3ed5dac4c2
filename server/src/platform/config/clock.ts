/** Milliseconds since the epoch. It is passed in, so that tests can move it. */
export type Clock = () => number;

/** Whether `interval` has passed since `then`, or the clock has been set back by that much. */
export function isFarFrom(then: number, now: number, interval: number): boolean {
  return Math.abs(now - then) >= interval;
}
