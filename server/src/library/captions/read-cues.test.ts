import { writeWebVtt } from "@reelpass/shared/write-webvtt";
import { expect, it } from "vitest";
import { readCues } from "./read-cues.ts";

function read(starts, duration, startTimecode, frameRate = 25) {
  const file = writeWebVtt(starts.map((start) => ({ start, end: start + 1, text: "Hi" })));
  return readCues(Buffer.from(file), "en", { duration, startTimecode, frameRate });
}

it.each([
  ["an hour", [3601, 3605], 10, "01:00:00:00", 25, [1, 5]],
  ["an hour at 23.976", [3601], 10, "01:00:00:00", 23.976, [1]],
  ["drop-frame", [36_001], 10, "10:00:00;00", 29.97, [1]],
  ["a leader and frames", [3601], 20, "00:59:50:10", 25, [10.6]],
  ["a film that is longer than its offset", [3601, 10_700], 7200, "01:00:00:00", 25, [1, 7100]],
])("moves captions by a timecode of %s", async (_, starts, duration, timecode, rate, expected) => {
  const { cues, warnings } = await read(starts, duration, timecode, rate);
  expect(cues.map(({ start }) => start)).toEqual(expected);
  expect(warnings).toEqual([expect.stringContaining(timecode)]);
});

it.each([
  [[1, 5], 10, []],
  [[3700, 7000], 7200, []],
  [[1, 3700, 7300], 7200, ["The video ends at 2:00:00, so 1 line will never show."]],
])("leaves %j alone in a video of %d seconds", async (starts, duration, expected) => {
  const { cues, warnings } = await read(starts, duration, "01:00:00:00");
  expect([cues.map(({ start }) => start), warnings]).toEqual([starts, expected]);
});

it("says what a move leaves out", async () => {
  const { warnings } = await read([3500, 3601], 10, "01:00:00:00");
  expect(warnings.at(-1)).toBe("Left out 1 line from before the video starts.");
});

it.each([null, "00:10:00:00", "10:00:00:00"])(
  "refuses captions past the end, with timecode %s",
  async (timecode) => {
    await expect(read([3601], 10, timecode)).rejects.toMatchObject({
      code: "badCaptions",
      message: expect.stringContaining("start at 1:00:01, but the video ends at 0:10"),
    });
  },
);
