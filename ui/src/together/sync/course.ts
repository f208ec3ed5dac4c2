import { type Playhead, positionAt } from "@reelpass/shared/together/playhead";
import type { Clock } from "../../player/clock.ts";

/** A playhead, with the server clock that its time is on. */
export interface Course {
  playhead: Playhead;
  now(): number;
}

export const isAdvancing = ({ isPlaying, isWaiting }: Playhead) => isPlaying && !isWaiting;

/** Returns the position in a player's terms: seconds, or in a document the index of the page. */
export function positionOn({ playhead, now }: Course): number {
  return playhead.page ? playhead.page - 1 : positionAt(playhead, now());
}

/** Returns a playhead that is paused where the course is now. */
export function pausedOn({ playhead, now }: Course): Playhead {
  const at = now();
  return { ...playhead, position: positionAt(playhead, at), isPlaying: false, isWaiting: false, at };
}

/** Turns a player's position into a playhead's. */
export function placeOf(position: number, { traits }: Clock): Pick<Playhead, "position" | "page"> {
  return traits.hasPages ? { position: 0, page: position + 1 } : { position: Math.max(0, position) };
}
