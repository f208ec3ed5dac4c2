import { DAY, HOUR, MINUTE } from "@reelpass/shared/time";
import { expect, it } from "vitest";
import { advanceClockState } from "./clock-guard.ts";

/** Runs for a minute at each of the system clock's errors. Returns how many minutes were spent in doubt. */
function minutesInDoubt(errors) {
  let state = { counted: 0, doubtedFor: 0 };
  return errors.filter((error, index) => {
    state = advanceClockState(state, MINUTE, (index + 1) * MINUTE + error);
    return state.doubtedFor > 0;
  }).length;
}

const lasting = (error) => Array(3000).fill(error);

it.each([
  ["a small correction", lasting(20 * MINUTE), 0],
  ["a night of downtime", lasting(16 * HOUR), 40],
  ["three hours behind", lasting(-3 * HOUR), 180],
  ["a year ahead for good", lasting(365 * DAY), 1440],
  ["a year behind for good", lasting(-365 * DAY), 1440],
  ["a year ahead for two minutes", [365 * DAY, 365 * DAY, ...lasting(0)], 2],
])("doubts %s for the right time", (_, errors, minutes) => {
  expect(minutesInDoubt(errors)).toBe(minutes);
});

it("believes the clock every day on a server that runs for two hours a day", () => {
  const errors = [1, 2, 3].flatMap((nights) => Array(120).fill(nights * 22 * HOUR));
  expect(minutesInDoubt(errors)).toBe(3 * 55);
});
