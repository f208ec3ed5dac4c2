// An editor exports captions in the timeline's timecode, which often starts at 01:00:00:00 and not at zero.
import type { Cue } from "./cues.ts";

export interface VideoTiming {
  duration: number | null;
  frameRate: number | null;
  startTimecode: string | null;
}

/** How far before the video's first frame a cue may start through rounding alone. */
const ROUNDING = 0.1;

/** Reads a timecode as the clock time that a caption file would give it: 01:00:00:00 is one hour at any rate. */
function clockTimeOf({ startTimecode, frameRate }: VideoTiming): number {
  const [hours = 0, minutes = 0, seconds = 0, frames = 0] = startTimecode?.split(/[:;.]/).map(Number) ?? [];
  const fraction = frameRate ? frames / frameRate : 0;
  return (hours * 60 + minutes) * 60 + seconds + fraction;
}

/** Counts the cues that start after the video has ended. */
export function countLate(cues: Cue[], duration: number | null): number {
  return duration ? cues.filter(({ start }) => start >= duration).length : 0;
}

/**
 * Moves cues that count from the video's start timecode, so that they count from zero. Returns undefined if they
 * fit as they are, or would fit no better. Cues that end before the video starts are left out.
 */
export function moveToTimecode(cues: Cue[], video: VideoTiming): Cue[] | undefined {
  const offset = clockTimeOf(video);
  const late = countLate(cues, video.duration);
  if (!(offset > 0) || late === 0) {
    return undefined;
  }
  const move = (time: number) => Math.max(0, Math.round((time - offset) * 1000) / 1000);
  const moved = cues
    .map(({ start, end, text }) => ({ start: move(start), end: move(end), text }))
    .filter(({ end }) => end > 0);
  const lateIfMoved = countLate(moved, video.duration);
  // In a video that is longer than its offset, both readings show some cues. Only a perfect fit overrules the file.
  const isBetter =
    late === cues.length
      ? lateIfMoved < moved.length
      : lateIfMoved === 0 && cues.every(({ start }) => start >= offset - ROUNDING);
  return isBetter ? moved : undefined;
}
