import { MINUTE, SECOND } from "@reelpass/shared/time";
import { type RateLimiterAbstract, RateLimiterRes } from "rate-limiter-flexible";

/** Makes a limiter forget a count whose window ends later than a window can: it began while the clock was ahead. */
export function withBoundedWait(limiter: RateLimiterAbstract): RateLimiterAbstract {
  const consume = limiter.consume.bind(limiter);
  limiter.consume = (key, ...rest) =>
    consume(key, ...rest).catch(async (refusal) => {
      if (!(refusal instanceof RateLimiterRes && refusal.msBeforeNext > limiter.duration * SECOND + MINUTE)) {
        throw refusal;
      }
      await limiter.delete(key);
      return consume(key, ...rest);
    });
  return limiter;
}
