import type { Range } from "@reelpass/ui/player/loop-range.ts";
import type { ShownComment } from "@reelpass/ui/review/context/review-context.ts";

/** In seconds. */
const LEAD = 2;
const TAIL = 3;
/** A cut can leave a few frames of a range, which are too few to judge without what surrounds them. */
const SHORTEST_RANGE = 1;

/** The part that must be played to judge a comment. Undefined where its two frames are enough, or it is general. */
export function partToPlay({
  earlier,
  general,
  timestampSeconds,
  endSeconds,
}: ShownComment): Range | undefined {
  // Until the match is done, the old time would play another shot.
  if (!earlier || general || earlier.place.state === "pending" || earlier.place.otherKind) {
    return undefined;
  }
  const around = { start: Math.max(0, timestampSeconds - LEAD), end: timestampSeconds + TAIL };
  if (endSeconds !== null) {
    return endSeconds - timestampSeconds < SHORTEST_RANGE
      ? around
      : { start: timestampSeconds, end: endSeconds };
  }
  const { what, timestampSeconds: placed } = earlier.place;
  return placed === null || what === "sound" || what === "both" ? around : undefined;
}
