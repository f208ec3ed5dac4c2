import { hash } from "node:crypto";
import { formatCount } from "@reelpass/shared/format";
import { LIMITS } from "@reelpass/shared/limits";
import { RECEIVED_LIMITS } from "@reelpass/shared/received-limits";
import ipaddr from "ipaddr.js";
import { type RateLimiterAbstract, RateLimiterRes } from "rate-limiter-flexible";
import type { Settings } from "../config/settings.ts";
import type { Database } from "../db/database.ts";
import { ApiError } from "./api-error.ts";
import { createGuestLimiter } from "./guest-limits.ts";

export function createLimiters(database: Database, settings: Settings) {
  return {
    address: database.limiter("address", settings.addressLimit, 60),
    token: database.limiter("token", settings.tokenLimit, 60),
    server: database.limiter("server", settings.serverLimit, 60),
    comments: database.limiter("comments", settings.commentLimit, 60),
    guestUploads: database.limiter("guestUploads", 60, 60),
    receivedFiles: database.limiter("receivedFiles", RECEIVED_LIMITS.startsPerMinute, 60),
    signIn: database.limiter("signIn", settings.signInLimit, 60),
    accountGuesses: database.limiter("accountGuesses", 10, 600),
    knownBrowser: database.limiter("knownBrowser", 10, 60),
    // Mail that a stranger can cause: by who asks, by what they ask through, and by who would get it.
    mailByClient: database.limiter("mailByClient", 60, 600),
    mailBySource: database.limiter("mailBySource", 300, 3600),
    mailToAddress: database.limiter("mailToAddress", 5, 900),
    mailToAddressDaily: database.limiter("mailToAddressDaily", 30, 86_400),
    // An audience's codes. The largest audience fits, even if all of it asks from one office.
    codeRequests: database.limiter("codeRequests", 2 * LIMITS.audience, 600),
    codesToAddress: database.limiter("codesToAddress", 10, 900),
    domainCodesByClient: database.limiter("domainCodesByClient", LIMITS.audience, 3600),
    domainCodesByLink: database.limiter("domainCodesByLink", 2 * LIMITS.audience, 3600),
    codesByTeam: database.limiter("codesByTeam", 300, 86_400),
    shortCodes: database.limiter("shortCodes", 100, 86_400),
    digests: database.limiter("digests", 30, 3600),
    webhookTests: database.limiter("webhookTests", 10, 60),
    /** A rename rewrites all of a person's facts and comments. */
    renames: database.limiter("renames", 10, 600),
    guests: createGuestLimiter(settings),
  };
}

export type Limiters = ReturnType<typeof createLimiters>;

/** One key for an IPv4 address or a whole IPv6 /64, which is what one home or phone is given. */
export function addressKey(address: string): string {
  if (!ipaddr.isValid(address)) {
    return "unknown";
  }
  const parsed = ipaddr.process(address);
  const network = parsed instanceof ipaddr.IPv6 ? parsed.parts.slice(0, 4).join(":") : parsed.toString();
  return hash("sha256", network, "base64url");
}

export function wholeSeconds(milliseconds: number): number {
  return Math.max(1, Math.ceil(milliseconds / 1000));
}

/** Consumes one point. Returns 0 if it was available, or else the seconds to wait. */
export async function consume(limiter: RateLimiterAbstract, key: string): Promise<number> {
  try {
    await limiter.consume(key);
    return 0;
  } catch (refusal) {
    if (refusal instanceof RateLimiterRes) {
      return wholeSeconds(refusal.msBeforeNext);
    }
    throw refusal;
  }
}

export function rateLimited(cause: string, seconds: number): ApiError {
  const wait = seconds > 90 ? formatCount(Math.ceil(seconds / 60), "minute") : formatCount(seconds, "second");
  return new ApiError(429, "rateLimited", `${cause} Try again in ${wait}.`, seconds);
}

export async function consumeOrThrow(
  limiter: RateLimiterAbstract,
  key: string,
  cause: string,
): Promise<void> {
  const seconds = await consume(limiter, key);
  if (seconds) {
    throw rateLimited(cause, seconds);
  }
}
