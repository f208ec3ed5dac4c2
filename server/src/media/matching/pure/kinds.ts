// What can be said of a frame of `to`, and why one of `from` can be in doubt.

/** Verdicts from 0 to 3 are sure matches, and say what changed: see `findChanges`. */
export const ADDED = 4;
export const UNSURE = 5;
export const isMatch = (verdict: number) => verdict < ADDED;

export const DOUBTED = 1;
/** The frame is more of a slide that is still there for a shorter time, after it or before it. */
export const SLIDE_HEAD = 2;
export const SLIDE_TAIL = 3;
