// Estimates the server's clock as NTP does. Local time is `performance.now()`, so the system clock does not matter.

/** How many round trips are remembered: about a minute's, in which two clocks part by a few milliseconds at most. */
const REMEMBERED = 32;
/** The quickest trips have waited least in queues, so their two ways are the most alike. */
const TRUSTED = 4;
/** In milliseconds. Browsers and the server round their times. */
const ROUNDING = 5;

interface Trip {
  offset: number;
  duration: number;
}

export function createServerClock() {
  let trips: Trip[] = [];
  let offset = 0;
  return {
    now: () => performance.now() + offset,
    /** How many round trips the estimate rests on. */
    tripCount: () => trips.length,
    /** Takes the answer to a ping, as it arrives. */
    record(sentAt: number, serverTime: number): void {
      const duration = performance.now() - sentAt;
      const trip = { offset: serverTime - sentAt - duration / 2, duration };
      // A trip's offset is wrong by at most half its duration. An older one that cannot agree dates from before a sleep.
      const agrees = (old: Trip) =>
        Math.abs(old.offset - trip.offset) <= (old.duration + duration) / 2 + ROUNDING;
      trips = [...trips.filter(agrees), trip].slice(-REMEMBERED);
      const best = trips
        .toSorted((one, other) => one.duration - other.duration)
        .slice(0, Math.min(TRUSTED, Math.ceil(trips.length / 3)));
      offset = best.reduce((sum, each) => sum + each.offset, 0) / best.length;
    },
  };
}

export type ServerClock = ReturnType<typeof createServerClock>;
