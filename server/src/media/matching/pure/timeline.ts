// Relates the two versions' clocks. `from` is the earlier version and `to` the later, here and in every file beside.

/** Says that `to` shows at time t whatever `from` shows at `rate * t + offset`. */
export interface Line {
  rate: number;
  offset: number;
  /** Whether the frames pair off one to one, so that only whole frames of offset can be told apart. */
  isLockstep: boolean;
}

/** A frame of `to`, and a line that it suggests. */
export interface Seed {
  frame: number;
  line: Line;
  /** All the votes for its offset, anywhere in the film. */
  support: number;
}

/** Some frames of one version. The end is excluded. */
export interface Range {
  start: number;
  end: number;
}

export interface Timeline {
  frameCount: number;
  times: Float64Array;
  /** The usual length of a frame. */
  frameSeconds: number;
  isRegular: boolean;
}

const USUAL_RATES = [12, 15, 24, 25, 30, 48, 50, 60, 120].flatMap((rate) => [rate, rate / 1.001]);

export function median(values: ArrayLike<number>): number {
  return Float64Array.from(values).sort()[values.length >> 1] ?? 0;
}

export function timelineOf(times: Float64Array): Timeline {
  const frameCount = times.length - 1;
  // The last frame may be held for as long as the sound lasts.
  const lengths = times.slice(1, Math.max(2, frameCount)).map((end, frame) => end - times[frame]!);
  const middle = median(lengths);
  // Matroska rounds times to milliseconds, so only a mean gives the rate.
  const usual = lengths.filter((length) => Math.abs(length - middle) < middle / 4);
  const mean = usual.reduce((sum, length) => sum + length, 0) / usual.length;
  const rate = USUAL_RATES.find((known) => Math.abs(known * mean - 1) < 0.0004) ?? 1 / mean;
  return { frameCount, times, frameSeconds: 1 / rate, isRegular: usual.length >= 0.995 * lengths.length };
}

/** The frame on show at a time, or -1 outside the video. */
export function frameAt({ times, frameCount, frameSeconds }: Timeline, seconds: number): number {
  if (!(seconds >= 0 && seconds < times[frameCount]!)) {
    return -1;
  }
  const guess = Math.floor(seconds / frameSeconds);
  if (guess < frameCount && times[guess]! <= seconds && seconds < times[guess + 1]!) {
    return guess;
  }
  let low = 0;
  for (let high = frameCount; high - low > 1; ) {
    const middle = (low + high) >> 1;
    if (times[middle]! <= seconds) {
      low = middle;
    } else {
      high = middle;
    }
  }
  return low;
}

/** How many frames last about this long, and at least one. */
export const framesIn = ({ frameSeconds }: Timeline, seconds: number) =>
  Math.max(1, Math.min(Math.round(seconds / frameSeconds), Math.ceil(240 * seconds)));

export type Pace = Omit<Line, "offset">;

/** The speeds to try: the same, and where the frame rates differ, that of showing each frame once at the new rate. */
export function pacesOf(from: Timeline, to: Timeline): Pace[] {
  const areRegular = from.isRegular && to.isRegular;
  const rate = from.frameSeconds / to.frameSeconds;
  if (Math.abs(rate - 1) < 0.0005) {
    return [{ rate: 1, isLockstep: areRegular }];
  }
  return [{ rate: 1, isLockstep: false }, ...(areRegular ? [{ rate, isLockstep: true }] : [])];
}

export interface Timelines {
  from: Timeline;
  to: Timeline;
}

/** The line on which a frame of `to` shows the middle of a frame of `from`. */
export function lineThrough({ from, to }: Timelines, pace: Pace, frame: number, source: number): Line {
  const half = Math.min(from.frameSeconds, from.times[source + 1]! - from.times[source]!) / 2;
  const { rate, isLockstep } = pace;
  return { rate, isLockstep, offset: from.times[source]! + half - rate * to.times[frame]! };
}

/** The frame of `from` that a line gives for a frame of `to`, or -1. */
export const sourceOn = ({ from, to }: Timelines, { rate, offset }: Line, frame: number) =>
  frameAt(from, rate * to.times[frame]! + offset);

export const isSameLine = ({ from }: Timelines, first: Line, second: Line) =>
  first.rate === second.rate && Math.abs(first.offset - second.offset) < from.frameSeconds / 2;

/** Up to `count` frames of a range, in order, spaced unevenly so that no cadence hides between them. */
export function spread({ start, end }: Range, count: number): number[] {
  const length = end - start;
  return length <= count
    ? Array.from({ length }, (_, at) => start + at)
    : Array.from(
        { length: count },
        (_, at) => start + Math.floor(((at + ((at * 0.618) % 1)) * length) / count),
      );
}

/** Splits a range wherever a frame's value differs from the one before. */
export function stretchesOf<Value>({ start, end }: Range, valueAt: (frame: number) => Value) {
  const stretches: (Range & { value: Value })[] = [];
  for (let frame = start; frame < end; frame++) {
    const value = valueAt(frame);
    const last = stretches.at(-1);
    if (last && last.value === value) {
      last.end++;
    } else {
      stretches.push({ start: frame, end: frame + 1, value });
    }
  }
  return stretches;
}

export const wholeOf = ({ frameCount }: Timeline): Range => ({ start: 0, end: frameCount });
