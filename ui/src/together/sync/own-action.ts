// Tells a viewer's own actions from everything else that moves their player. Events cannot: they come late, and say
// nothing of their cause. So the player is read after each of our commands, and compared before the next.

import { SECOND } from "@reelpass/shared/time";
import type { Clock } from "../../player/clock.ts";
import type { Playable } from "../../player/playable.ts";
import { speedOf } from "../../player/speed.ts";

/** In seconds. A stream's player skips gaps up to this long by itself, and its first frame can lie this late. */
const GAP = 0.25;

export interface Reading extends Pick<Playable, "paused" | "currentTime" | "seeking"> {
  speed: number;
  /** On the local clock. */
  at: number;
}

export function readPlayer(media: Playable): Reading {
  const { paused, currentTime, seeking } = media;
  return { paused, currentTime, seeking, speed: speedOf(media), at: performance.now() };
}

/** Returns what the viewer has done since a reading. `slack` is how far the player's time may stray by itself. */
export function ownActionSince(before: Reading, media: Playable, clock: Clock, slack: number) {
  const after = readPlayer(media);
  const moved = after.currentTime - before.currentTime;
  const leeway = Math.max(GAP, 2 * slack);
  const mostPlayed = ((after.at - before.at) / SECOND) * media.playbackRate + leeway;
  if (after.speed !== before.speed) {
    return "speed";
  }
  if (before.paused && after.paused) {
    const isSameFrame = clock.hasTimecode
      ? clock.pin(after.currentTime) === clock.pin(before.currentTime)
      : Math.abs(moved) < clock.frameSeconds / 2;
    const skippedToFirstFrame = before.seeking && moved > 0 && after.currentTime < GAP;
    return isSameFrame || skippedToFirstFrame || Math.abs(moved) < slack ? undefined : "seek";
  }
  const couldEnd = before.currentTime + mostPlayed >= media.duration;
  const hasEnded = media.loop ? after.currentTime < mostPlayed : after.currentTime >= media.duration - slack;
  if (couldEnd && hasEnded) {
    return undefined;
  }
  // On a busy machine a <video>'s time can be stale, and then leap without any seek.
  if (after.seeking !== false && (moved < -leeway || moved > mostPlayed)) {
    return "seek";
  }
  return after.paused === before.paused ? undefined : after.paused ? "pause" : "play";
}
