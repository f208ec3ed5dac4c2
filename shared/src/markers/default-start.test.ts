import { expect, it } from "vitest";
import { exportComments } from "./export-comments.ts";

const NTSC = 30_000 / 1001;

function write(format, [frameRate, startTimecode], seconds, options = {}) {
  const comment = { authorName: "Guest", text: "Note", endSeconds: null, drawing: null, createdAt: 0 };
  const threads = [{ ...comment, timestampSeconds: seconds, replies: [] }];
  return exportComments({ title: "Cut", frameRate, startTimecode }, threads, { format, ...options }).content;
}

it("starts all four formats at the file's own timecode", () => {
  const video = [25, "10:00:00:00"];
  expect(write("csv", video, 2)).toContain("10:00:02:00");
  expect(write("edl", video, 2)).toContain("10:00:02:00 10:00:02:01");
  expect(write("xmeml", video, 2)).toMatch(/<string>10:00:00:00<.*<frame>900000<.*<in>50</s);
  expect(write("fcpxml", video, 2)).toMatch(/tcStart="90000000\/2500s".*<marker start="90005000\/2500s"/s);
});

it.each([
  ["the start that is given", [25, "10:00:00:00"], 2, { startTimecode: "02:00:00:00" }, "02:00:02:00"],
  ["the file's drop-frame", [NTSC, "01:00:00;00"], 1800 / NTSC, {}, "01:01:00;02"],
  ["the file's non-drop", [NTSC, "01:00:00:00"], 1800 / NTSC, {}, "01:01:00:00"],
  ["the drop-frame that is given", [NTSC, "01:00:00:00"], 1800 / NTSC, { dropFrame: "true" }, "01:01:00;02"],
  [
    "the next number where drop-frame skips the start",
    [NTSC, "01:01:00:00"],
    0,
    { dropFrame: "true" },
    "01:01:00;02",
  ],
  ["the same share of a second at another rate", [50, "10:00:00:40"], 0, { frameRate: 25 }, "10:00:00:20"],
  ["no drop-frame at a rate without it", [NTSC, "01:00:00;15"], 0, { frameRate: 24 }, "01:00:00:12"],
  [
    "the last frame of the second at an unknown rate",
    [null, "10:00:00:40"],
    0,
    { frameRate: 25 },
    "10:00:00:24",
  ],
  ["zero after midnight", [25, "23:59:59:00"], 2, {}, "00:00:01:00"],
  ["zero after midnight in drop-frame", [NTSC, "23:59:59;29"], 1 / NTSC, {}, "00:00:00;00"],
  ["one hour and drop-frame without a timecode", [NTSC, null], 1800 / NTSC, {}, "01:01:00;02"],
])("counts from %s", (_, video, seconds, options, expected) => {
  expect(write("edl", video, seconds, options)).toContain(`C        ${expected} `);
});
