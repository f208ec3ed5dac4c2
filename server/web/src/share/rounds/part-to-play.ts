import type { Range } from "@reelpass/ui/player/loop-range.ts";
import type { ShownComment } from "@reelpass/ui/review/context/review-context.ts";

/** In seconds. */
const LEAD = 2;
const TAIL = 3;

/** The part that must be played to judge a comment. Undefined where its two frames are enough, or it is general. */
export function partToPlay({
  earlier,
  general,
  timestampSeconds,
  endSeconds,
}: ShownComment): Range | undefined {
  if (!earlier || general) {
    return undefined;
  }
  if (endSeconds !== null) {
    return { start: timestampSeconds, end: endSeconds };
  }
  const { what, timestampSeconds: placed } = earlier.place;
  return placed === null || what === "sound" || what === "both"
    ? { start: Math.max(0, timestampSeconds - LEAD), end: timestampSeconds + TAIL }
    : undefined;
}
