// Where an export's timeline starts, and how it counts, unless the person exporting says otherwise.
import type { MediaState } from "../api.ts";
import { type FrameRate, parseTimecode, toFrameRate } from "../timecode.ts";

type Video = Partial<Pick<MediaState, "frameRate" | "startTimecode">>;

/** Whether to use drop-frame, following the file's timecode if it has one. Matters only at 29.97 and 59.94. */
export function defaultDropFrame({ startTimecode }: Video): boolean {
  return startTimecode?.includes(";") ?? true;
}

/**
 * Converts the file's start timecode to the export's rate. At another rate, the hours, minutes and seconds stay,
 * since those are what a timeline is lined up by. The frames become the same share of a second, or the next number
 * if drop-frame skips that one.
 */
function ownStartAt({ startTimecode, frameRate }: Video, rate: FrameRate): string | undefined {
  const [, time, frames] = /^(\d\d:\d\d:\d\d)[:;](\d+)$/.exec(startTimecode ?? "") ?? [];
  const ownTimebase = frameRate ? toFrameRate(frameRate).timebase : rate.timebase;
  const nearest = Math.min(rate.timebase - 1, Math.floor((Number(frames) * rate.timebase) / ownTimebase));
  for (let frame = nearest; frame < rate.timebase; frame++) {
    const timecode = `${time}${rate.isDropFrame ? ";" : ":"}${String(frame).padStart(2, "0")}`;
    if (parseTimecode(timecode, rate) !== undefined) {
      return timecode;
    }
  }
  return undefined;
}

/** Returns the file's start timecode or else the editor's default: one hour in Resolve and Avid, and zero in the others. */
export function defaultStartTimecode(video: Video, format: string, rate: FrameRate): string {
  return ownStartAt(video, rate) ?? (format === "edl" || format === "avid" ? "01:00:00:00" : "00:00:00:00");
}
