import { mapIdOf } from "@reelpass/shared/rounds/cut-map";
import { backThrough, forwardThrough, holds, isMatched } from "@reelpass/shared/rounds/map-time";
import { db } from "./database.ts";

/**
 * Finds the time at which another version, earlier or later, shows the picture that one shows at `seconds`. Undefined
 * if it has no such shot, or this device has no map between the two.
 */
export async function readSamePicture(
  fromId: string,
  seconds: number,
  toId: string,
): Promise<number | undefined> {
  const [onward, back] = await db.cutMaps.bulkGet([mapIdOf(fromId, toId), mapIdOf(toId, fromId)]);
  const later = onward?.spans.filter(isMatched).find((span) => holds(span.fromStart, span.fromEnd, seconds));
  const earlier = back?.spans.filter(isMatched).find((span) => holds(span.start, span.end, seconds));
  return later ? forwardThrough(later, seconds) : earlier && backThrough(earlier, seconds);
}
