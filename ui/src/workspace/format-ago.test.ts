import { expect, it } from "vitest";
import { formatAgo } from "./format-ago.ts";

it("counts minutes and hours today, then names the day", () => {
  const at = (day, hour, minute = 0) => new Date(2026, 5, day, hour, minute).getTime();
  const instants = [at(12, 16), at(12, 14, 40), at(12, 9), at(11, 23), at(8, 12), 1e18];
  expect(instants.map((instant) => formatAgo(instant, at(12, 15)))).toEqual([
    "just now",
    "20 min ago",
    "6 h ago",
    "yesterday",
    "Monday",
    "at an unknown time",
  ]);
});
