// How much picture and sound a file holds, and whether a copy holds the same.

export interface Footage {
  frames: number;
  /** From the start of the first frame to the start of the last. */
  seconds: number;
  /** From the start of the first frame to the start of the last packet of sound. */
  soundSeconds: number;
  /** How many seconds are open to interpretation, where the file's clock jumps. */
  slack: number;
}

const PICTURE_TOLERANCE = 0.25;
const SOUND_TOLERANCE = 0.5;

export function hasSameLength(source: Footage, copy: Footage): boolean {
  // A decoder may give a frame the time of a neighbour, in containers that store only the order of decoding.
  const twoFrames = (2 * source.seconds) / Math.max(2, source.frames);
  return (
    Math.abs(copy.seconds - source.seconds) <= Math.max(PICTURE_TOLERANCE, twoFrames) + source.slack &&
    copy.soundSeconds >= source.soundSeconds - SOUND_TOLERANCE - source.slack
  );
}
