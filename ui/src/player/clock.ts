import type { MediaState } from "@reelpass/shared/api";
import { formatDuration } from "@reelpass/shared/format";
import { traitsOf } from "@reelpass/shared/kinds";
import { countingOf, formatTimecode, frameAt } from "@reelpass/shared/timecode";

/** The size of a step where a video has no fixed frame rate. */
const FALLBACK_RATE = 30;

/** A video's time, in frames where it has a fixed rate. Only its labels count from the file's own timecode. */
export function createClock({
  frameRate,
  duration,
  startTimecode,
}: Partial<Pick<MediaState, "frameRate" | "duration" | "startTimecode">>) {
  const counting = countingOf(frameRate ?? FALLBACK_RATE, startTimecode);
  const lastFrame =
    frameRate && duration ? Math.max(0, Math.round(duration * frameRate) - 1) : Number.POSITIVE_INFINITY;
  const frameOf = (seconds: number, rate: number) => Math.max(0, Math.min(lastFrame, frameAt(seconds, rate)));
  return {
    /** What the thing that it counts has. `clockFor` gives the clocks of the other kinds. */
    traits: traitsOf("video"),
    hasTimecode: Boolean(frameRate),
    frameSeconds: 1 / (frameRate ?? FALLBACK_RATE),
    /** Rounds a time down to the start of its frame, which is what comments store. */
    pin: (seconds: number) => (frameRate ? frameOf(seconds, frameRate) / frameRate : seconds),
    /** Returns the time to seek to: the middle of the frame, as browsers round a frame's edge either way. */
    target: (seconds: number) =>
      frameRate ? (frameOf(seconds, frameRate) + 0.5) / frameRate : Math.max(0, seconds),
    label: (seconds: number) =>
      frameRate
        ? formatTimecode(counting.startFrame + frameOf(seconds, frameRate), counting.rate)
        : formatDuration(seconds),
  };
}

export type Clock = ReturnType<typeof createClock>;
