// Both counts of wrong passwords are in the link's row, so a restart forgets neither.
import { MINUTE } from "@reelpass/shared/time";
import { inBatches } from "../db/in-batches.ts";
import type { LinkRow } from "../db/tables.ts";
import type { Core } from "../services.ts";
import type { TeamChange } from "../teams/change-team.ts";
import { wholeSeconds } from "./limiters.ts";

interface Barrier {
  reason: "locked" | "rateLimited";
  retryAfterSeconds: number;
}

type Counts = Pick<LinkRow, "wrongInRow" | "lockedUntil" | "wrongInMinute" | "wrongMinuteEndsAt">;

/** What stops a password from being checked now, if anything does. */
export function barrierOf({ settings, now }: Core, counts: Counts): Barrier | undefined {
  const lockLeft = (counts.lockedUntil ?? 0) - now();
  const minuteLeft = counts.wrongMinuteEndsAt - now();
  if (minuteLeft > 0 && counts.wrongInMinute >= settings.wrongPasswordLimit) {
    return { reason: "rateLimited", retryAfterSeconds: wholeSeconds(Math.max(minuteLeft, lockLeft)) };
  }
  return lockLeft > 0 ? { reason: "locked", retryAfterSeconds: wholeSeconds(lockLeft) } : undefined;
}

/** Gives the barrier that this guess has raised, if it has. */
export async function countWrongGuess(
  core: Core,
  change: TeamChange,
  link: LinkRow,
): Promise<Barrier | undefined> {
  const { settings, now } = core;
  const sameMinute = link.wrongMinuteEndsAt > now();
  const locks = link.wrongInRow + 1 >= settings.lockAfter;
  const counts = {
    wrongInRow: locks ? 0 : link.wrongInRow + 1,
    lockedUntil: locks ? now() + settings.lockMinutes * MINUTE : null,
    wrongInMinute: sameMinute ? link.wrongInMinute + 1 : 1,
    wrongMinuteEndsAt: sameMinute ? link.wrongMinuteEndsAt : now() + MINUTE,
  };
  await change.sql.updateTable("links").set(counts).where("id", "=", link.id).execute();
  if (locks) {
    change.publish({ kind: "lock", id: link.id, lockedUntil: counts.lockedUntil });
  }
  return barrierOf(core, counts);
}

export async function clearLocks({ sql, publish }: TeamChange, linkIds: readonly string[]): Promise<void> {
  for (const ids of inBatches(linkIds)) {
    await sql.updateTable("links").set({ wrongInRow: 0, lockedUntil: null }).where("id", "in", ids).execute();
  }
  for (const id of linkIds) {
    publish({ kind: "lock", id, lockedUntil: null });
  }
}
