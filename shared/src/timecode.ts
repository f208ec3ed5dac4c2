// Frames, seconds and SMPTE timecode. Frame 0 is the video's first.
export interface FrameRate {
  /** Frames are numbered up to this in each second of timecode: 30 for 29.97. */
  timebase: number;
  /** Runs at 1000/1001 of its timebase. */
  isNtsc: boolean;
  isDropFrame: boolean;
  /** After 23:59:59 it starts again at zero, as a camera's timecode does. */
  wrapsAtMidnight?: boolean;
}

/** A time that was rounded to a millisecond still belongs to the frame that it was meant for. */
const ROUNDING_SLACK = 0.0006;

/** Converts frames per second to a timecode rate. Drop-frame exists only at 29.97 and 59.94, and is their default. */
export function toFrameRate(perSecond: number, wantsDropFrame = true): FrameRate {
  const timebase = Math.max(1, Math.round(perSecond));
  const isNtsc =
    Math.abs(perSecond - timebase / 1.001) < Math.abs(perSecond - timebase) && timebase % 6 === 0;
  return { timebase, isNtsc, isDropFrame: wantsDropFrame && isNtsc && (timebase === 30 || timebase === 60) };
}

export function perSecond({ timebase, isNtsc }: FrameRate): number {
  return isNtsc ? timebase / 1.001 : timebase;
}

export function frameAt(seconds: number, framesPerSecond: number): number {
  return Math.floor((seconds + ROUNDING_SLACK) * framesPerSecond);
}

/** How many numbers drop-frame skips at the start of each minute but every tenth. */
function skipped({ timebase, isDropFrame }: FrameRate): number {
  return isDropFrame ? timebase / 15 : 0;
}

export function formatTimecode(frame: number, rate: FrameRate): string {
  const { timebase } = rate;
  const skip = skipped(rate);
  const framesInMinute = timebase * 60 - skip;
  const framesInTenMinutes = framesInMinute * 10 + skip;
  const shortMinutes =
    9 * Math.floor(frame / framesInTenMinutes) +
    Math.max(0, Math.floor(((frame % framesInTenMinutes) - skip) / framesInMinute));
  const number = frame + skip * shortMinutes;
  const seconds = Math.floor(number / timebase);
  const [hh, mm, ss, ff] = [
    rate.wrapsAtMidnight ? Math.floor(seconds / 3600) % 24 : Math.floor(seconds / 3600),
    Math.floor(seconds / 60) % 60,
    seconds % 60,
    number % timebase,
  ].map((field) => String(field).padStart(2, "0"));
  return `${hh}:${mm}:${ss}${rate.isDropFrame ? ";" : ":"}${ff}`;
}

/** Parses a timecode to a frame number. Undefined if it is invalid at this rate, as a number that drop-frame skips is. */
export function parseTimecode(text: string, rate: FrameRate): number | undefined {
  const fields = /^([01]\d|2[0-3])[:;]([0-5]\d)[:;]([0-5]\d)[:;.](\d{2,3})$/.exec(text)?.slice(1).map(Number);
  const [hours = 0, minutes = 0, seconds = 0, frames = 0] = fields ?? [];
  const isSkipped = seconds === 0 && minutes % 10 !== 0 && frames < skipped(rate);
  if (!fields || frames >= rate.timebase || isSkipped) {
    return undefined;
  }
  const allMinutes = hours * 60 + minutes;
  return (
    (allMinutes * 60 + seconds) * rate.timebase +
    frames -
    skipped(rate) * (allMinutes - Math.floor(allMinutes / 10))
  );
}

/** How a video counts its frames. `startFrame` is its first frame's timecode, as a frame number. */
export function countingOf(
  framesPerSecond: number,
  startTimecode: string | null | undefined,
): { rate: FrameRate; startFrame: number } {
  const rate = { ...toFrameRate(framesPerSecond, startTimecode?.includes(";")), wrapsAtMidnight: true };
  const startFrame = parseTimecode(startTimecode ?? "", rate);
  return startFrame === undefined
    ? { rate: toFrameRate(framesPerSecond), startFrame: 0 }
    : { rate, startFrame };
}
