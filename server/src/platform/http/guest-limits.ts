// What the holder of a grant may do in a minute. Grants are easy to get, so each limit also holds for all the grants
// of one link that are used from one IP address, where it is high enough for the largest audience in one office.
// Each server counts in memory: counting in a shared database would turn every read into a write.

import type { GuestLimit } from "@reelpass/shared/routes/route-spec";
import { RateLimiterMemory } from "rate-limiter-flexible";
import type { Settings } from "../config/settings.ts";

const WINDOW_SECONDS = 60;

/** `listed` counts the videos and comments in whole lists. The others count requests. */
type LimitName = GuestLimit | "listed";

export interface Holder {
  linkId: string;
  tokenHash: string;
  /** The IP address, from `addressKey`. */
  address: string;
}

type LimitSettings = Pick<Settings, "commentLimit" | "mediaLimit">;

export function guestLimitsOf({
  commentLimit,
  mediaLimit,
}: LimitSettings): Record<LimitName, { grant: number; address: number }> {
  const writes = Math.max(300, commentLimit);
  return {
    reads: { grant: 1200, address: 60_000 },
    writes: { grant: writes, address: 10 * writes },
    progress: { grant: 120, address: 6000 },
    media: { grant: mediaLimit, address: 10 * mediaLimit },
    downloads: { grant: 300, address: 3000 },
    listed: { grant: 200_000, address: 2_000_000 },
  };
}

export function createGuestLimiter(settings: LimitSettings) {
  const limits = guestLimitsOf(settings);
  // It only counts. Each count is compared with its own limit below.
  const counts = new RateLimiterMemory({ points: 1, duration: WINDOW_SECONDS });
  const countsOf = (name: LimitName, { tokenHash, linkId, address }: Holder) => [
    { key: `${name} ${tokenHash}`, max: limits[name].grant },
    { key: `${name} ${linkId} ${address}`, max: limits[name].address },
  ];
  const secondsLeft = ({ msBeforeNext }: { msBeforeNext: number }) =>
    Math.min(WINDOW_SECONDS, Math.max(1, Math.ceil(msBeforeNext / 1000)));

  return {
    /**
     * Counts a request. Returns 0 if it is allowed, or else the seconds to wait. What a grant's own limit refuses
     * does not count against its neighbours.
     */
    async consume(name: GuestLimit, holder: Holder): Promise<number> {
      for (const { key, max } of countsOf(name, holder)) {
        const count = await counts.penalty(key);
        if (count.consumedPoints > max) {
          return secondsLeft(count);
        }
      }
      return 0;
    },
    /** Returns 0 if the limit has not been reached, or else the seconds to wait. Counts nothing. */
    async waitFor(name: LimitName, holder: Holder): Promise<number> {
      for (const { key, max } of countsOf(name, holder)) {
        const count = await counts.get(key);
        if (count && count.msBeforeNext > 0 && count.consumedPoints >= max) {
          return secondsLeft(count);
        }
      }
      return 0;
    },
    /** Counts work whose size was not known until it was done. */
    async charge(name: LimitName, holder: Holder, points: number): Promise<void> {
      await Promise.all(countsOf(name, holder).map(({ key }) => counts.penalty(key, points)));
    },
  };
}
