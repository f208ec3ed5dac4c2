// A player that is catching up with another runs a little off its chosen speed. People see only the chosen one.

import type { Playable } from "./playable.ts";

const corrections = new WeakMap<Playable, { chosen: number; actual: number }>();

/** Returns the speed that was chosen, without any correction. */
export function speedOf(media: Playable): number {
  const correction = corrections.get(media);
  return correction?.actual === media.playbackRate ? correction.chosen : media.playbackRate;
}

/** Sets the chosen speed, and plays at `actual` until the speed is next set. */
export function setSpeed(media: Playable, chosen: number, actual = chosen): void {
  corrections.set(media, { chosen, actual });
  if (media.playbackRate !== actual) {
    media.playbackRate = actual;
  }
}
