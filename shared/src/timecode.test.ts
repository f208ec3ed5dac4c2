import fc from "fast-check";
import Timecode from "smpte-timecode";
import { expect, it } from "vitest";
import { formatTimecode, frameAt, parseTimecode, perSecond, toFrameRate } from "./timecode.ts";

const rates = fc.constantFrom(23.976, 24, 25, 29.97, 30, 50, 59.94, 60);

it("writes frame 1800 at 29.97 as 00:01:00;02, or 00:01:00:00 without drop-frame", () => {
  expect(formatTimecode(1800, toFrameRate(30_000 / 1001))).toBe("00:01:00;02");
  expect(formatTimecode(1799, toFrameRate(29.97))).toBe("00:00:59;29");
  expect(formatTimecode(17_982, toFrameRate(29.97))).toBe("00:10:00;00");
  expect(formatTimecode(1800, toFrameRate(29.97, false))).toBe("00:01:00:00");
});

it("agrees with the smpte-timecode package, and reads back what it writes", () => {
  fc.assert(
    fc.property(rates, fc.nat(2_000_000), fc.boolean(), (perSecondGiven, frame, wantsDropFrame) => {
      const rate = toFrameRate(perSecondGiven, wantsDropFrame);
      const text = formatTimecode(frame, rate);
      expect(text).toBe(new Timecode(frame, perSecondGiven, rate.isDropFrame).toString());
      expect(parseTimecode(text, rate)).toBe(frame);
    }),
    { seed: 5, numRuns: 3000 },
  );
});

it("finds a frame again from its start time, even rounded to a millisecond", () => {
  fc.assert(
    fc.property(rates, fc.nat(2_000_000), (given, frame) => {
      const rate = perSecond(toFrameRate(given));
      expect(
        [frame / rate, Number((frame / rate).toFixed(3))].map((seconds) => frameAt(seconds, rate)),
      ).toEqual([frame, frame]);
    }),
    { seed: 6, numRuns: 3000 },
  );
});

it.each(["00:01:00;00", "00:00:00:30", "24:00:00:00", "1:00", ""])(
  "refuses %j at 29.97 drop-frame",
  (text) => {
    expect(parseTimecode(text, toFrameRate(29.97))).toBeUndefined();
  },
);
