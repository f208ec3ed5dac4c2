import { parse as parseCsv } from "csv-parse/sync";
import Timecode from "smpte-timecode";
import { expect, it } from "vitest";
import { exportComments, exportOptions } from "./export-comments.ts";

const NTSC = 30_000 / 1001;
const FORMATS = exportOptions.shape.format.options;
const video = { title: "Cut", frameRate: NTSC, duration: 90 };
const plain = { isGuest: true, endSeconds: null, drawing: null, resolved: false, createdAt: 0, replies: [] };

function thread(number, frame, text, more = {}) {
  return { ...plain, number, series: "A", authorName: "Ana", timestampSeconds: frame / NTSC, text, ...more };
}

const reply = (text, more) => ({ ...plain, isGuest: false, authorName: "Ed", text, ...more });
const THREADS = [
  thread(3, 0, "Too long", { general: true }),
  thread(1, 1800, "Too dark", { replies: [reply("Fixed"), reply("It was fine", { internal: true })] }),
  thread(1, 1800, "Logo", { series: "T", isGuest: false, authorName: "Ed", endSeconds: 1829 / NTSC }),
  thread(2, 2000, "Typo", { resolved: true, drawing: [{ pin: true }] }),
];

const write = (format, threads = THREADS, options = {}, all = threads) =>
  exportComments(video, threads, { format, ...options }, all).content;
const readAvid = (text) => parseCsv(text, { delimiter: "\t", quote: false });

it("writes Avid's six columns from one hour, joining markers on one frame", () => {
  expect(readAvid(write("avid"))).toEqual([
    ["Reelpass", "01:00:00;00", "V1", "blue", "#3 Ana (guest): [general] Too long", "1"],
    [
      ...["Reelpass", "01:01:00;02", "V1", "blue"],
      "#1 Ana (guest): Too dark ↵ Ed: Fixed ↵ Ed [team only]: It was fine ↵ #T1 Ed [to 01:01:01;01]: Logo",
      "1",
    ],
    ["Reelpass", "01:01:06;22", "V1", "green", "#2 Ana (guest): Typo [pin]", "1"],
  ]);
});

it.each([true, false])(
  "gives Avid timecodes that another library counts back, with drop-frame %s",
  (drops) => {
    const options = { dropFrame: String(drops), startTimecode: "00:00:00:00" };
    const rows = readAvid(write("avid", THREADS, options));
    expect(rows.map(([, timecode]) => timecode.includes(";"))).toEqual([drops, drops, drops]);
    expect(rows.map(([, timecode]) => new Timecode(timecode, 29.97, drops).frameCount)).toEqual([
      0, 1800, 2000,
    ]);
  },
);

it("writes Kdenlive's guides in frames from zero, one to a frame", () => {
  expect(JSON.parse(write("kdenlive", THREADS, { startTimecode: "10:00:00:00" }))).toEqual([
    { pos: 0, comment: "#3 Ana (guest): [general] Too long", type: 1, duration: 0 },
    {
      pos: 1800,
      comment: "#1 Ana (guest): Too dark ↵ Ed: Fixed ↵ Ed [team only]: It was fine ↵ #T1 Ed: Logo",
      type: 1,
      duration: 30,
    },
    { pos: 2000, comment: "#2 Ana (guest): Typo [pin]", type: 3, duration: 0 },
  ]);
});

it("puts OpenTimelineIO's markers on the stack, counted from zero, over a gap of the video's length", () => {
  const timeline = JSON.parse(write("otio", THREADS, { startTimecode: "01:00:00:00" }));
  expect(timeline.global_start_time).toEqual({ OTIO_SCHEMA: "RationalTime.1", rate: NTSC, value: 107_892 });
  expect(timeline.tracks.children[0].children[0].source_range.duration.value).toBe(2697);
  expect(
    timeline.tracks.markers.map(({ name, color, marked_range: { start_time, duration } }) => [
      ...[name, color, start_time.value, duration.value],
    ]),
  ).toEqual([
    ["#3 Ana (guest)", "BLUE", 0, 1],
    ["#1 Ana (guest)", "BLUE", 1800, 1],
    ["#T1 Ed", "BLUE", 1800, 30],
    ["#2 Ana (guest)", "GREEN", 2000, 1],
  ]);
});

it("keeps hostile text inside its field", () => {
  const text = 'a\tV2\tred\r\nb\u2028"}]</x>\u0000\u001b\ud800';
  const threads = [thread(1, 5, text, { authorName: "x\ty\nz" })];
  expect(readAvid(write("avid", threads)).map((row) => row.slice(2))).toEqual([
    ["V1", "blue", '#1 x⇥y ↵ z (guest): a⇥V2⇥red ↵ b ↵ "}]</x>␀␛\ufffd', "1"],
  ]);
  const kept = 'a\tV2\tred\r\nb\u2028"}]</x>␀␛\ufffd';
  expect(JSON.parse(write("otio", threads)).tracks.markers[0].comment).toBe(kept);
  expect(JSON.parse(write("kdenlive", threads))[0].comment).toBe(
    '#1 x\ty ↵ z (guest): a\tV2\tred ↵ b ↵ "}]‹/x>␀␛\ufffd',
  );
});

it.each(FORMATS)("names a comment's attachments in %s", (format) => {
  const attachments = [{ name: "look.png" }, { name: "grade.cube" }];
  expect(write(format, [thread(1, 5, "Like this", { attachments })])).toContain("look.png, grade.cube");
});

it("adds the spreadsheet's new columns after the released ones", () => {
  const [headings, ...rows] = parseCsv(write("csv"), { bom: true });
  expect(headings.join()).toBe(
    "Timecode,End timecode,Frame,Seconds,End seconds,Author,Guest,Comment,Drawing,Resolved,Written,Thread,Reply," +
      "Number,General,Team only,Attachments,From version,Place,Page",
  );
  expect(rows.map((row) => [row[0], row[7], ...row.slice(11, 16)])).toEqual([
    ["00:00:00;00", "Too long", "1", "", "3", "yes", "no"],
    ["00:01:00;02", "Too dark", "2", "", "1", "no", "no"],
    ["00:01:00;02", "Fixed", "2", "1", "1", "no", "no"],
    ["00:01:00;02", "It was fine", "2", "2", "1", "no", "yes"],
    ["00:01:00;02", "Logo", "3", "", "T1", "no", "yes"],
    ["00:01:06;22", "Typo", "4", "", "2", "no", "no"],
  ]);
});

it.each(FORMATS)("filters %s by status, and keeps the letters that the whole list has", (format) => {
  const all = [...THREADS, thread(7, 50, "Other client", { series: "B" })];
  const resolved = write(format, all, { status: "resolved" });
  expect([/A2/.test(resolved), /Too dark|Other client/.test(resolved)]).toEqual([true, false]);
  expect(write(format, all, { status: "open" })).not.toContain("Typo");
  expect(write(format, [THREADS[3]], {}, all)).toBe(resolved);
});

it.each(FORMATS.filter((format) => format !== "csv"))(
  "orders %s by time, whatever the list's order",
  (format) => {
    const threads = [THREADS[0], THREADS[1], THREADS[3]];
    expect(write(format, threads.toReversed())).toBe(write(format, threads));
  },
);
