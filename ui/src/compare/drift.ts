import { IS_WEBKIT } from "../player/is-webkit.ts";

/** In seconds. Beyond this drift, seeking is quicker than catching up. */
export const MAX_DRIFT = 0.5;
/** The drift that is first allowed. Doubles at each stop, so that a slow start in WebKit cannot cause stops for ever. */
export const FIRST_DRIFT = IS_WEBKIT ? 0.08 : MAX_DRIFT;
/** A change of speed has its own small jolt, so a drift under this is left alone. */
const DRIFT_TOLERANCE = 0.004;
/** The share of the speed that each second of drift adds or takes away, and the most. This suits a muted video. */
const CORRECTION = { strength: 6, max: 0.5 };
/** Browsers throw for a speed outside this range. */
const SPEED = { min: 1 / 16, max: 16 };

/** Returns the speed at which a video that is `drift` seconds ahead falls back into step. */
export function correctedSpeed(speed: number, drift: number, { strength, max } = CORRECTION): number {
  const correction =
    IS_WEBKIT || Math.abs(drift) < DRIFT_TOLERANCE ? 0 : Math.max(-max, Math.min(max, -drift * strength));
  return Math.max(SPEED.min, Math.min(SPEED.max, speed * (1 + Number(correction.toFixed(2)))));
}
