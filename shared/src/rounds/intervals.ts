import { TIME_TOLERANCE } from "./map-time.ts";

/** A stretch of one version, in seconds, without its end. */
export interface Interval {
  start: number;
  end: number;
}

export const lengthOf = ({ start, end }: Interval) => end - start;

/** Returns the stretch that two intervals share. Undefined if that is no more than rounding. */
export function overlapOf(first: Interval, second: Interval): Interval | undefined {
  const shared = { start: Math.max(first.start, second.start), end: Math.min(first.end, second.end) };
  return lengthOf(shared) > TIME_TOLERANCE ? shared : undefined;
}

/** Sorts intervals, and joins those that overlap or touch. */
export function unionOf(intervals: readonly Interval[]): Interval[] {
  const joined: Interval[] = [];
  for (const { start, end } of intervals.toSorted((first, second) => first.start - second.start)) {
    const last = joined.at(-1);
    if (last && start <= last.end + TIME_TOLERANCE) {
      last.end = Math.max(last.end, end);
    } else {
      joined.push({ start, end });
    }
  }
  return joined;
}

/** Finds the intervals that overlap `range`, among sorted ones that do not overlap each other. */
export function overlapping<Item extends Interval>(sorted: readonly Item[], range: Interval): Item[] {
  const firstWhere = (holds: (item: Item) => boolean) => {
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      [low, high] = holds(sorted[middle] as Item) ? [low, middle] : [middle + 1, high];
    }
    return low;
  };
  return sorted
    .slice(
      firstWhere(({ end }) => end > range.start),
      firstWhere(({ start }) => start >= range.end),
    )
    .filter((item) => overlapOf(item, range));
}

/** Returns the parts of `range` that these sorted, separate intervals leave out. */
export function gapsIn(range: Interval, sorted: readonly Interval[]): Interval[] {
  const inside = overlapping(sorted, range);
  return [...inside, { start: range.end }]
    .map(({ start }, index) => ({ start: inside[index - 1]?.end ?? range.start, end: start }))
    .filter((gap) => lengthOf(gap) > TIME_TOLERANCE);
}
