// Notices when the system clock leaps, by comparing it with time that the process counts itself. The count is
// stored, so a leap across a restart is noticed too. Downtime looks the same, and only delays clean-up.

import { DAY, HOUR, MINUTE } from "@reelpass/shared/time";
import type { Logger } from "pino";
import type { Clock } from "../config/clock.ts";
import type { Sql } from "./tables.ts";

export const STORED_CLOCK = "clock";

const TOLERANCE = HOUR;
/** A leap forward is doubted for an hour per day, so that a server that is off every night still catches up. */
const FORWARD_DOUBT = HOUR / DAY;
const LONGEST_DOUBT = DAY;
/** After a wider leap forward, deletions that it brought due get a new warning period. */
const WIDE_LEAP = 7 * DAY;
const SAVE_INTERVAL = 10 * MINUTE;

export interface ClockState {
  /** The time by the last clock that was believed, plus what has been counted since. */
  counted: number;
  /** How long the system clock has disagreed with that. */
  doubtedFor: number;
}

/** Returns the state after `elapsed` milliseconds of running, at the end of which the system clock says `now`. */
export function advanceClockState(state: ClockState, elapsed: number, now: number): ClockState {
  const counted = state.counted + elapsed;
  const leap = Math.abs(now - counted);
  const doubt = Math.min(now > counted ? leap * FORWARD_DOUBT : leap, LONGEST_DOUBT);
  // The time before a leap was first seen does not count towards believing it.
  const doubtedFor = state.doubtedFor > 0 ? state.doubtedFor + elapsed : 1;
  return leap <= TOLERANCE || doubtedFor >= doubt ? { counted: now, doubtedFor: 0 } : { counted, doubtedFor };
}

export async function loadClockGuard(
  sql: Sql,
  { now, uptime, log }: { now: Clock; uptime: Clock; log: Logger },
) {
  const stored = await sql
    .selectFrom("serverValues")
    .select("value")
    .where("name", "=", STORED_CLOCK)
    .executeTakeFirst();
  let state: ClockState = stored ? JSON.parse(stored.value) : { counted: now(), doubtedFor: 0 };
  let readAt = uptime();
  let savedAt = -Infinity;
  let lastNow = state.counted;
  /** Set when the believed time moves far forward, until the teams are marked as paused. */
  let owesPause = false;

  function read(): ClockState {
    const [before, elapsed, time] = [state, uptime() - readAt, now()];
    readAt += elapsed;
    state = advanceClockState(before, elapsed, time);
    if (state.doubtedFor > 0 && before.doubtedFor === 0) {
      const times = { clock: new Date(time), expected: new Date(state.counted) };
      log.warn(times, "the clock has leapt, or the server was off; scheduled deletions wait for up to a day");
    }
    // The second case is a clock that was far behind: what it dated now looks old.
    owesPause ||= state.doubtedFor === 0 && time - elapsed - Math.min(before.counted, lastNow) > WIDE_LEAP;
    lastNow = time;
    return state;
  }

  async function save(): Promise<void> {
    const value = JSON.stringify(read());
    savedAt = readAt;
    if (owesPause) {
      await sql.updateTable("teams").set({ wasPaused: 1 }).execute();
      owesPause = false;
    }
    await sql
      .insertInto("serverValues")
      .values({ name: STORED_CLOCK, value })
      .onConflict((conflict) => conflict.column("name").doUpdateSet({ value }))
      .execute();
  }

  return {
    /** Whether the clock is safe to delete things by. */
    isTrusted: () => read().doubtedFor === 0 && !owesPause,
    /** The latest that the time can be. A clock that has fallen behind does not lower it. */
    latest: () => Math.round(Math.max(read().counted, now())),
    save,
    async saveIfDue(): Promise<void> {
      read();
      if (owesPause || readAt - savedAt >= SAVE_INTERVAL) {
        await save();
      }
    },
  };
}

export type ClockGuard = Awaited<ReturnType<typeof loadClockGuard>>;
