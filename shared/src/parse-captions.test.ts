import fc from "fast-check";
import { expect, it } from "vitest";
import { CaptionError } from "./cues.ts";
import { canonicalLanguage, languageName } from "./language.ts";
import { parseCaptions } from "./parse-captions.ts";
import { readWebVtt } from "./read-webvtt.ts";
import { writeWebVtt } from "./write-webvtt.ts";

const SRT = `1
00:00:01,000 --> 00:00:02,500
“Café” – 5 €
Second line

2
00:01:03,040 --> 00:01:04,000
42

3
00:02:00,000 --> 00:02:01,000
Last
`;
const VTT = `WEBVTT\n\n${SRT.replaceAll(",", ".")}`;
const CUES = [
  { start: 1, end: 2.5, text: "“Café” – 5 €\nSecond line" },
  { start: 63.04, end: 64, text: "42" },
  { start: 120, end: 121, text: "Last" },
];
const TIMES = "00:00:01,000 --> 00:00:02,000";

const parse = (file) => parseCaptions(Buffer.from(file));
const utf16 = (text) => Buffer.from(text, "utf16le");
const bytes = (text) => Buffer.from(text, "latin1");
const withoutNumbers = (text) => text.replace(/^\d\n/gm, "");

it.each(
  Object.entries({
    "nothing odd": (text) => text,
    "a byte-order mark": (text) => `\uFEFF${text}`,
    "UTF-16": (text) => utf16(`\uFEFF${text}`),
    "UTF-16 with no mark": utf16,
    "big-endian UTF-16": (text) => utf16(`\uFEFF${text}`).swap16(),
    "big-endian UTF-16 with no mark": (text) => utf16(text).swap16(),
    "accents as separate marks": (text) => text.normalize("NFD"),
    CRLF: (text) => text.replaceAll("\n", "\r\n"),
    "CRLF converted twice": (text) => text.replaceAll("\n", "\r\r\n"),
    "lone CR": (text) => text.replaceAll("\n", "\r"),
    "more blank lines": (text) => `\n\n${text.replaceAll("\n\n", "\n\n \n\n")}\n\n`,
    "a blank line after every line": (text) => text.replaceAll("\n", "\n\n"),
    "no blank lines": (text) => text.replaceAll("\n\n", "\n"),
    "no cue numbers": withoutNumbers,
    "dots for commas": (text) => text.replaceAll(",", "."),
    "commas for dots": (text) => text.replaceAll(".", ","),
    "no hours": (text) => text.replace(/00:(\d\d:)/g, "$1"),
    "short fields": (text) => text.replace("00:00:01", "0:0:1").replace("500 ", "5 "),
    "a tight arrow": (text) => text.replaceAll(" --> ", "-->"),
    "trailing space": (text) => text.replaceAll("\n", " \t\n"),
    "no last line break": (text) => text.trimEnd(),
    "DOS's end mark": (text) => `${text}\x1a`,
    "cue settings": (text) => text.replace(/--> .*/g, "$& align:start line:10% X1:40"),
    "a space in a setting": (text) => text.replace(/--> .*/g, "$& align: left position : 50%"),
    "a misspelt setting": (text) => text.replace(/--> .*/g, "$& algin: left, line=10% middle"),
  }),
)("reads a file with %s", (_, save) => {
  expect(parse(save(SRT))).toEqual(CUES);
  expect(parse(save(VTT))).toEqual(CUES);
});

it("passes over WebVTT's header, notes, styles, regions and cue names", () => {
  const head =
    "WEBVTT - A title\nKind: captions\n\nSTYLE\n::cue { color: red }\n\nREGION\nid:top\n\nNOTE\nTwo\nlines";
  expect(parse(VTT.replace("WEBVTT", head).replace("\n2\n", "\nNOTE 10:00 is lunch\n\nscene two\n"))).toEqual(
    CUES,
  );
});

it("puts cues in order, and leaves out the empty ones", () => {
  const file = `1\n00:05,000 --> 00:06,000\nLater\n\n2\n${TIMES}\n\n3\n${TIMES}\nSooner`;
  expect(parse(file).map(({ text }) => text)).toEqual(["Sooner", "Later"]);
});

it.each([
  ["<script>alert(1)</script>", "<script>alert(1)</script>"],
  ["a < b & c", "a < b & c"],
  ["a <b and c> d --> {e}", "a <b and c> d --> {e}"],
  ["10:00 - 11:00 lunch", "10:00 - 11:00 lunch"],
  ['{\\an8}<i>One</I> <b><font color="#ff0">two</font></b><br>three', "One two\nthree"],
  ["<v.loud Anna Lee>Hi <c.red.big>the<00:00:01.500>re</c></v>", "Hi there"],
  ["{\\p1}m 0 0 l 90 0{\\p0}No\\hparking\\Nhere {sic}", "No\xa0parking\nhere {sic}"],
  ["C:\\new\\home", "C:\\new\\home"],
  ["Caf&eacute; &copy; &#233;&#xE9; &#150; R&D", "Café © éé – R&D"],
  ["&lt;i&gt; &amp;lt; &#0; &#xD800; &Tab; &other; &copy", "<i> &lt; &#0; &#xD800; &Tab; &other; &copy"],
  ["<ruby>漢<rt>かん</rt></ruby>", "漢(かん)"],
])("shows %s as %j", (written, shown) => {
  expect(parse(`${TIMES}\n${written}`)[0].text).toBe(shown);
  expect(parse(`WEBVTT\n\n${TIMES}\n${written}`)[0].text).toBe(shown);
});

const ass = (...events) =>
  [
    "[Script Info]\n; A comment\n\n[V4+ Styles]\nFormat: Name, Fontname\nStyle: Default,Arial\n\n[Events]",
    "Format: Layer, Start, End, Style, Name, MarginL, MarginR, MarginV, Effect, Text",
    "Comment: 0,0:00:00.00,0:00:09.00,Default,,0,0,0,,Check this",
    ...events.map((text, layer) => `Dialogue: ${layer},0:00:01.00,0:00:02.50,Default,Ana,0,0,0,,${text}`),
  ].join("\r\n");

it.each([
  [["Yes, {\\i1}now{\\i0}\\Nplease\\ngo"], "Yes, now\nplease go"],
  [["{\\an8\\pos(1,2)\\p1}m 0 0 l 90 0{\\c&H00FF00&}l 9 9{\\p0}No\\hparking"], "No\xa0parking"],
  [["{\\p2}m 0 0 l 90 0", "{\\pbo2}Sign"], "Sign"],
  [["{\\bord4}Twice", "{\\bord0}Twice"], "Twice"],
  [["{a translator's note}<i> &amp; \\{kept\\}"], "<i> &amp; {kept}"],
])("reads the ASS events %j", (events, text) => {
  expect(parse(ass(...events))).toEqual([{ start: 1, end: 2.5, text }]);
});

it("follows the columns of an SSA file's Format line", () => {
  expect(parse("[Events]\nFormat: End, Start, Text\nDialogue: 0:00:02.00,0:00:01.00,a, b")).toEqual([
    { start: 1, end: 2, text: "a, b" },
  ]);
});

it.each([
  '<?xml version="1.0"?>\n<!-- TTML -->\n<tt><p begin="00:00:01.000">Hi</p></tt>',
  "Scenarist_SCC V1.0\n\n00:00:01:00\t9420 9420",
  "0:00:01.000,0:00:02.000\nSubViewer",
  "{25}{50}MicroDVD",
])("names the formats that it reads, for %j", (file) => {
  expect(() => parse(file)).toThrow("WebVTT, SRT or ASS");
});

it.each([
  ["an empty file", "", 1],
  ["prose", "\nDear Anna,\nhere are the notes.", 2],
  ["a header alone", "WEBVTT\n", 1],
  ["a picture", bytes("\x89PNG\r\n\x1a\n\0\0\0"), 3],
  ["a short arrow", SRT.replace("040 -->", "040 ->"), 7],
  ["a dash for an arrow, with no numbers", withoutNumbers(SRT).replace("040 -->", "040 –"), 5],
  ["a short arrow in WebVTT", VTT.replace("040 -->", "040 ->"), 9],
  ["a letter in a time", SRT.replace("01:03", "0l:03"), 7],
  ["61 seconds", SRT.replace("01:04", "01:61"), 7],
  ["frames for milliseconds", SRT.replace("03,040", "03:01"), 7],
  ["an end before its start", SRT.replace("01:04", "01:02"), 7],
  ["words beside the times", SRT.replace("04,000\n42", "04,000 Hello"), 7],
  ["a cue with no times", SRT.replace("00:02:00,000 --> 00:02:01,000\n", ""), 11],
  ["words between WebVTT's cues", VTT.replace("\n2\n", "\nStray words\n\n2\n"), 8],
  ["an endless cue", SRT.replace("Last", "a".repeat(2001)), 11],
  ["UTF-8 with a damaged line", Buffer.concat([Buffer.from(SRT), bytes("caf\xe9")]), 13],
  ["a speaker beside the times", SRT.replace("04,000\n42", "04,000 Ana: Hello"), 7],
  ["an ASS event with a bad time", ass("Hi").replace("02.50", "2s"), 11],
])("refuses %s, and names the line", (_, file, line) => {
  expect(() => parse(file)).toThrow(`at line ${line}:`);
});

it("writes clean WebVTT", () => {
  expect(writeWebVtt([{ start: 3661.007, end: 360_000, text: "a --> <b> & c" }])).toBe(
    "WEBVTT\n\n01:01:01.007 --> 100:00:00.000\na --&gt; &lt;b&gt; &amp; c\n",
  );
});

const pieces = fc.constantFrom(
  ..."<i> < > & &amp; { \\an8} {i} NOTE WEBVTT 7 é 🎬 --> - 00:01,000 a".split(" "),
  " ",
  "\n",
  "\n\n",
  TIMES,
);

it("either refuses a file, or gives cues that it reads back from what it writes", () => {
  let read = 0;
  fc.assert(
    fc.property(fc.constantFrom("", "WEBVTT\n\n"), fc.array(pieces), (head, parts) => {
      let cues;
      try {
        cues = parse(`${head}${TIMES}\n${parts.join("")}`);
      } catch (error) {
        expect(error).toBeInstanceOf(CaptionError);
        return;
      }
      read += 1;
      expect(parse(writeWebVtt(cues))).toEqual(cues);
      expect(readWebVtt(writeWebVtt(cues))).toEqual(cues);
    }),
    { seed: 11, numRuns: 2000 },
  );
  expect(read).toBeGreaterThan(500);
});

it("gives a language one spelling and a name", () => {
  expect(["EN", "pt_br", "ger", "iw", "zh-hant", "und"].map(canonicalLanguage)).toEqual([
    "en",
    "pt-BR",
    "de",
    "he",
    "zh-Hant",
    "und",
  ]);
  expect(["", "english", "e", "en-", "en/us", "../en"].filter(canonicalLanguage)).toEqual([]);
  expect(["pt-BR", "en-x-sdh", "qaa"].map(languageName)).toEqual(["Portuguese (Brazil)", "en-x-sdh", "qaa"]);
});
