import { FIRST_DRIFT } from "../../compare/drift.ts";
import { IS_WEBKIT } from "../../player/is-webkit.ts";
import type { AttachedPlayer } from "./session.ts";
import { isElement } from "./watch-player.ts";

/** How closely a player can be read and steered. Times are in seconds. */
export interface Precision {
  /** A follower that drifts further changes its speed. Infinite where that does more harm than good. */
  correctAbove: number;
  /** A follower that drifts further seeks. */
  seekAbove: number;
  /** A presenter that drifts further from what it has published publishes again. */
  publishAbove: number;
  /** How far a paused player's time may be from where it was sent. */
  slack: number;
  /** How long it may go on reporting its old state after a command. */
  lag: number;
}

const picture: Precision = { correctAbove: 0.012, seekAbove: 0.25, publishAbove: 0.006, slack: 0, lag: 0 };

export const PRECISIONS = {
  picture,
  /** There is no frame to match, and every change of speed can be heard. */
  sound: { ...picture, correctAbove: 0.06, publishAbove: 0.02 },
  /** WebKit stalls at every change of speed. */
  webKit: { ...picture, correctAbove: Infinity, seekAbove: FIRST_DRIFT, publishAbove: 0.02 },
  /** Nobody sees the picture, and timers are too slow to steer by. */
  hidden: { ...picture, correctAbove: Infinity, seekAbove: 1, publishAbove: 0.02 },
  /** Reports its time a few times a second, and has only a few speeds. */
  embed: { correctAbove: Infinity, seekAbove: 1.5, publishAbove: 0.75, slack: 0.5, lag: 2 },
} satisfies Record<string, Precision>;

export function precisionOf({ media, clock }: AttachedPlayer): Precision {
  if (clock.traits.hasTime && !isElement(media)) {
    return PRECISIONS.embed;
  }
  if (document.hidden) {
    return PRECISIONS.hidden;
  }
  return IS_WEBKIT ? PRECISIONS.webKit : clock.traits.hasPicture ? picture : PRECISIONS.sound;
}
