// A guest whose name someone cannot see has a number in its place. Every process numbers its own guests, and of two
// who were given the same number at once, the one with the lower id keeps it.

import type { Participant } from "@reelpass/shared/together/messages";

/** Returns the number that a seat has, if it can keep it, or else the lowest that is free. `all` may include the seat. */
export function guestNumberFor(
  seat: Participant & { isNamedToGuests: boolean },
  all: Participant[],
): number | undefined {
  if (seat.isMember || (seat.name !== null && seat.isNamedToGuests)) {
    return undefined;
  }
  const others = all.filter(({ id }) => id !== seat.id);
  // A tab that reconnects still has its earlier seat.
  const held = seat.guestNumber ?? all.find(({ id }) => id === seat.id)?.guestNumber;
  if (held && !others.some(({ id, guestNumber }) => guestNumber === held && id < seat.id)) {
    return held;
  }
  const taken = new Set(others.map(({ guestNumber }) => guestNumber));
  let lowest = 1;
  while (taken.has(lowest)) {
    lowest += 1;
  }
  return lowest;
}
