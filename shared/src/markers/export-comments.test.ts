import { DOMParser } from "@xmldom/xmldom";
import { parse as parseCsv } from "csv-parse/sync";
import fc from "fast-check";
import { SaxesParser } from "saxes";
import Timecode from "smpte-timecode";
import { expect, it } from "vitest";
import { exportComments } from "./export-comments.ts";

const NTSC = 30_000 / 1001;
const video = { title: 'A <cut> & "more" | v2', frameRate: NTSC, duration: 90, width: 1280, height: 720 };

function thread(frame, text, more = {}) {
  const plain = {
    authorName: "Guest",
    isGuest: false,
    endSeconds: null,
    drawing: null,
    resolved: false,
    createdAt: 0,
    replies: [],
  };
  return { ...plain, timestampSeconds: frame / NTSC, text, ...more };
}

const write = (format, threads, options = {}, about = video) =>
  exportComments(about, threads, { format, ...options }).content;

function readXml(text) {
  // saxes throws on anything that is not well-formed, where xmldom would forgive it.
  new SaxesParser().write(text).close();
  return new DOMParser({ onError: () => undefined }).parseFromString(text, "text/xml");
}

const all = (node, name) => Array.from(node.getElementsByTagName(name));
const field = (node, name) => all(node, name)[0].textContent;

function framesOf(rational) {
  const [numerator, denominator] = rational.slice(0, -1).split("/");
  return (numerator * 30_000) / (denominator * 1001);
}

/** Each gives `[frame, text]` for every marker, from the start of a timeline at 00:00:00:00. */
const READERS = {
  csv: (text) =>
    parseCsv(text, { bom: true, columns: true }).map((row) => [
      new Timecode(row.Timecode, 29.97).frameCount,
      row.Comment,
    ]),
  xmeml: (text) =>
    all(readXml(text), "marker").map((marker) => [Number(field(marker, "in")), field(marker, "comment")]),
  fcpxml: (text) =>
    all(readXml(text), "marker").map((marker) => [
      framesOf(marker.getAttribute("start")),
      marker.getAttribute("value").slice(7),
    ]),
};

const awkward = fc.constantFrom(
  "<",
  "&amp;",
  '"',
  "'",
  "]]>",
  ",",
  "|",
  "|D:9",
  "\n",
  "\r\n",
  "\t",
  "🎬",
  "שלום",
  "\u202e",
  "\u2028",
);
const notes = fc
  .array(
    fc.tuple(
      fc.nat(2_500_000),
      fc.array(fc.oneof(awkward, fc.string({ unit: "grapheme" })), { maxLength: 5 }),
    ),
    { maxLength: 6 },
  )
  .map((list) =>
    list.map(([frame, parts]) => [frame, `a${parts.join("")}`]).sort(([first], [second]) => first - second),
  );

it.each(Object.keys(READERS))(
  "gives every comment's frame and text back from %s, through another parser",
  (format) => {
    fc.assert(
      fc.property(notes, (list) => {
        expect(
          READERS[format](
            write(
              format,
              list.map(([frame, text]) => thread(frame, text)),
            ),
          ),
        ).toEqual(list);
      }),
      { seed: 7, numRuns: 150 },
    );
  },
);

it("keeps an EDL's shape whatever the text, and loses no comment", () => {
  fc.assert(
    fc.property(notes, (list) => {
      const lines = write(
        "edl",
        list.map(([frame, text]) => thread(frame, text)),
        { startTimecode: "00:00:00:00" },
      )
        .split(/\r\n|[\r\n\u2028]/)
        .filter(Boolean);
      expect(lines).toHaveLength(2 + 2 * new Set(list.map(([frame]) => frame)).size);
      for (const [frame, text] of list) {
        const at = lines.findIndex((line) =>
          new RegExp(`^\\d{3}  001 +V +C +${new Timecode(frame, 29.97, true)} `).test(line),
        );
        const [, name] = /^ \|C:ResolveColorBlue \|M:([^|]*) \|D:1$/.exec(lines[at + 1]);
        expect(name).toContain(text.replaceAll("|", "¦").replace(/\r\n|[\n\u2028\u2029]/g, " ↵ "));
      }
    }),
    { seed: 8, numRuns: 150 },
  );
});

it("writes Resolve's markers from one hour, joining those on one frame", () => {
  const reply = { authorName: "Editor", isGuest: false, text: "Done" };
  const threads = [
    thread(1800, "Too dark", { isGuest: true, replies: [reply] }),
    thread(1800, "Logo", { endSeconds: 1829 / NTSC }),
    thread(2000, "Fine", { resolved: true }),
  ];
  expect(write("edl", threads).split("\r\n")).toEqual([
    'TITLE: A <cut> & "more" ¦ v2',
    "FCM: DROP FRAME",
    "",
    "001  001      V     C        01:01:00;02 01:01:00;03 01:01:00;02 01:01:00;03  ",
    " |C:ResolveColorBlue |M:Guest (guest): Too dark ↵ Editor: Done ↵ Guest: Logo |D:30",
    "",
    "002  001      V     C        01:01:06;22 01:01:06;23 01:01:06;22 01:01:06;23  ",
    " |C:ResolveColorGreen |M:Guest: Fine |D:1",
    "",
    "",
  ]);
});

it("keeps an EDL's frames field to two digits at 120 frames a second", () => {
  const late = thread(0, "Late", { timestampSeconds: 119 / 120 });
  expect(write("edl", [late], { frameRate: 120 })).toContain("01:00:00:59 01:00:01:00");
});

it("sets the rate, the start and ranges in both XML formats, and makes room for a late comment", () => {
  const threads = [thread(10, "Point\u0007\ud800"), thread(3000, "Range", { endSeconds: 3009 / NTSC })];
  const options = { startTimecode: "10:00:00:00", dropFrame: "false" };
  const xmeml = readXml(write("xmeml", threads, options));
  expect(
    ["name", "duration", "timebase", "ntsc", "frame", "displayformat", "comment"].map((name) =>
      field(xmeml, name),
    ),
  ).toEqual([...[video.title, "3010", "30", "TRUE", "1080000", "NDF", "Point␇\ufffd"]]);
  expect(all(xmeml, "out").map((out) => out.textContent)).toEqual(["-1", "3010"]);

  const fcpxml = readXml(write("fcpxml", threads, options));
  const frames = (name, attribute) => all(fcpxml, name).map((node) => framesOf(node.getAttribute(attribute)));
  expect(all(fcpxml, "format")[0].getAttribute("frameDuration")).toBe("1001/30000s");
  expect([frames("gap", "start"), frames("gap", "duration")]).toEqual([[1_080_000], [3010]]);
  expect([frames("marker", "start"), frames("marker", "duration")]).toEqual([
    [1_080_010, 1_083_000],
    [1, 10],
  ]);
});

it.each(["=1+1", "+1", "-1", "@SUM(A1)", " =1", "\t1"])("keeps %j from running as a formula", (text) => {
  const [row] = parseCsv(write("csv", [thread(0, text, { authorName: text })]), { bom: true, columns: true });
  expect([row.Author, row.Comment]).toEqual([`'${text}`, `'${text}`]);
});

it("asks for the frame rate where it is unknown, and names a bad start", () => {
  const unknown = { title: "Embed" };
  expect(() => write("edl", [], {}, unknown)).toThrow("frameRate");
  expect(
    write("edl", [thread(0, "At one", { timestampSeconds: 1.2 })], { frameRate: 25 }, unknown),
  ).toContain("01:00:01:05");
  expect(write("csv", [thread(0, "No rate needed")], {}, unknown)).toContain("No rate needed");
  expect(() => write("xmeml", [], { startTimecode: "00:01:00;00" })).toThrow("startTimecode");
});
