// Both counts of wrong passwords are in the link's row, so a restart forgets neither.

import { MINUTE } from "@reelpass/shared/time";
import type { Settings } from "../../platform/config/settings.ts";
import type { LinkRow } from "../../platform/db/tables.ts";
import type { TeamChange } from "../../platform/db/team/change-team.ts";
import { wholeSeconds } from "../../platform/http/rate-limits.ts";

export type LockoutSettings = Pick<Settings, "wrongPasswordLimit" | "lockAfter" | "lockMinutes">;

/** Why no password may be tried now, and for how long. */
interface Lockout {
  reason: "locked" | "rateLimited";
  retryAfterSeconds: number;
}

type Counts = Pick<LinkRow, "wrongInRow" | "lockedUntil" | "wrongInMinute" | "wrongMinuteEndsAt">;

export function findLockout(settings: LockoutSettings, counts: Counts, now: number): Lockout | undefined {
  const lockLeft = (counts.lockedUntil ?? 0) - now;
  const minuteLeft = counts.wrongMinuteEndsAt - now;
  if (minuteLeft > 0 && counts.wrongInMinute >= settings.wrongPasswordLimit) {
    return { reason: "rateLimited", retryAfterSeconds: wholeSeconds(Math.max(minuteLeft, lockLeft)) };
  }
  return lockLeft > 0 ? { reason: "locked", retryAfterSeconds: wholeSeconds(lockLeft) } : undefined;
}

/** Counts a wrong password. Returns the lockout that it causes, if any. */
export async function countWrongGuess(
  settings: LockoutSettings,
  change: TeamChange,
  link: LinkRow,
  videoId: string,
): Promise<Lockout | undefined> {
  const { now } = change;
  const sameMinute = link.wrongMinuteEndsAt > now;
  const locks = link.wrongInRow + 1 >= settings.lockAfter;
  const counts = {
    wrongInRow: locks ? 0 : link.wrongInRow + 1,
    lockedUntil: locks ? now + settings.lockMinutes * MINUTE : null,
    wrongInMinute: sameMinute ? link.wrongInMinute + 1 : 1,
    wrongMinuteEndsAt: sameMinute ? link.wrongMinuteEndsAt : now + MINUTE,
  };
  await change.sql.updateTable("links").set(counts).where("id", "=", link.id).execute();
  if (locks) {
    change.publish({ kind: "lock", id: link.id, lockedUntil: counts.lockedUntil });
    change.record({ type: "link.locked", linkId: link.id, videoId });
  }
  return findLockout(settings, counts, now);
}
