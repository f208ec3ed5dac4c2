import { expect, it } from "vitest";
import { createClock } from "./clock.ts";

const NTSC = 30_000 / 1001;

it.each([
  [25, "10:00:00:00", 2, "10:00:02:00"],
  [NTSC, "01:00:00;00", 1800 / NTSC, "01:01:00;02"],
  [NTSC, "01:00:00:00", 1800 / NTSC, "01:01:00:00"],
  [NTSC, null, 1800 / NTSC, "00:01:00;02"],
  [NTSC, undefined, 1800 / NTSC, "00:01:00;02"],
  [25, "23:59:59:24", 0.04, "00:00:00:00"],
  [null, "10:00:00:00", 62, "1:02"],
])("at %s fps from %s, labels second %s as %s", (frameRate, startTimecode, seconds, label) => {
  expect(createClock({ frameRate, startTimecode, duration: 100 }).label(seconds)).toBe(label);
});
