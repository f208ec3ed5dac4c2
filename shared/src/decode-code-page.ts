// Decodes captions that are not Unicode. The language says which code pages are likely, and a detector checks that.
// Only the server imports this file: the detector is over a megabyte.
import { encodingError, splitLines } from "./decode-captions.ts";
import { quoted } from "./format.ts";
import { languageName } from "./language.ts";

const WESTERN = ["Windows-1252", "MacRoman"];

/** The code pages of each language, or else of each script, with the most usual first. */
const CODE_PAGES = Object.entries({
  "cs hr hu pl ro sk sl sq": ["Windows-1250", "ISO-8859-2"],
  "bs sr": ["Windows-1250", "Windows-1251", "ISO-8859-2"],
  "lt lv": ["Windows-1257"],
  et: ["Windows-1257", "Windows-1252"],
  "az tr": ["Windows-1254"],
  vi: ["Windows-1258"],
  Cyrl: ["Windows-1251", "KOI8-R"],
  Grek: ["Windows-1253"],
  Hebr: ["Windows-1255"],
  Arab: ["Windows-1256"],
  Thai: ["CP874"],
  Jpan: ["CP932", "EUC-JP"],
  Kore: ["CP949"],
  Hans: ["GB18030", "Big5"],
  Hant: ["Big5", "GB18030"],
});
const ALL_PAGES = [...new Set([...WESTERN, ...CODE_PAGES.flatMap(([, pages]) => pages)])];

/** Unassigned bytes, and characters that only a wrong code page puts into a sentence. */
const MISREAD = /[\uFFFD\x80-\x9f\p{Co}ˇ˘˙˛˝]/u;
const SAMPLE_BYTES = 32_000;
/** The detector's scores mean little with fewer bytes than this outside ASCII. */
const ENOUGH_BYTES = 12;
/** Below this, the detector has recognised no language. */
const MIN_SCORE = 0.02;
/** The weight of a reading in which the detector recognises the expected language. */
const EXPECTED_WEIGHT = 1.5;
/** How many times higher a score must be to settle the matter. */
const CLEAR_LEAD = 2;

function codePagesOf(tag: string): string[] {
  const { language, script = "" } = new Intl.Locale(tag).maximize();
  const find = (name: string) => CODE_PAGES.find(([names]) => names.split(" ").includes(name))?.[1];
  return find(language) ?? find(script) ?? WESTERN;
}

/** Mac Roman has its accented letters where Windows-1252 has rare signs. The detector alone confuses the two. */
function mayBeMacRoman(latin1: string): boolean {
  return latin1.split(/[\x81-\x83\x86-\x90\x98-\x9f]/).length > latin1.split(/[\xe0-\xff]/).length;
}

const OTHER_LETTER = String.raw`[^\P{L}\p{sc=Latin}\p{sc=Common}]`;
const countOf = (text: string, pattern: string) => text.match(new RegExp(pattern, "gu"))?.length ?? 0;

/** Whether letters of another script lie inside Latin words, as in "cafй". The detector does not notice that. */
function mixesScripts(text: string): boolean {
  const touching = countOf(text, `(?<=[A-Za-z])${OTHER_LETTER}|${OTHER_LETTER}(?=[A-Za-z])`);
  return touching > countOf(text, OTHER_LETTER) / 3;
}

/** Decodes a sample in each code page that can read the whole file, and scores it. Best first. */
async function readingsOf(bytes: Uint8Array, ownPages: string[]) {
  const [{ detectAll }, { default: iconv }] = await Promise.all([import("jschardet"), import("iconv-lite")]);
  const lines = splitLines(iconv.decode(bytes, "latin1")).filter((line) => /\P{ASCII}/u.test(line));
  // A repeated line is no further evidence.
  const all = [...new Set(lines)].join("\n");
  // Cut at a space or a line's end, which is never the second byte of a character.
  const cut = all.slice(SAMPLE_BYTES).search(/[ \n]|$/);
  const sample: Uint8Array = iconv.encode(all.slice(0, SAMPLE_BYTES + cut), "latin1");
  const scores = detectAll(sample, { minimumThreshold: 0, detectEncodings: ALL_PAGES });
  const readings = ALL_PAGES.filter((page) => page !== "MacRoman" || mayBeMacRoman(all)).map((page) => {
    const name = page.toLowerCase().replace("windows-1258", "cp1258");
    const found = scores.find(({ encoding }) => encoding?.toLowerCase() === name);
    const text = iconv.decode(sample, page);
    const decodeAll = () => iconv.decode(bytes, page);
    return { page, text, decodeAll, score: found?.confidence ?? 0, language: found?.language };
  });
  return {
    readings: readings
      .filter(({ page, text }) => !MISREAD.test(text) && (ownPages.includes(page) || !mixesScripts(text)))
      .sort((one, other) => other.score - one.score),
    isEnough: sample.filter((byte) => byte > 0x7f).length >= ENOUGH_BYTES,
  };
}

/**
 * Decodes a file in the code page that fits its bytes and its language, a canonical tag. Warns if that is
 * a guess, and throws a `CaptionError` if no code page of the language fits.
 */
export async function decodeCodePage(
  bytes: Uint8Array,
  language: string,
): Promise<{ text: string; warning?: string }> {
  const isKnown = !/^(und|mul|mis|zxx)\b/.test(language);
  const pages = isKnown ? codePagesOf(language) : ALL_PAGES;
  const { readings, isEnough } = await readingsOf(bytes, isKnown ? pages : []);
  const western = readings.find(({ page }) => page === WESTERN[0]);
  const isExpected = (reading?: (typeof readings)[number]) =>
    isKnown ? reading?.language === language.split("-")[0] : reading === western;
  const weigh = (reading: (typeof readings)[number]) =>
    reading.score * (isExpected(reading) ? EXPECTED_WEIGHT : 1);
  const [chosen] = pages
    .flatMap((name) => readings.filter(({ page }) => page === name))
    .sort((one, other) => weigh(other) - weigh(one));
  const rival = readings.find(({ text }) => text !== chosen?.text);
  const rivalScore = rival?.score ?? 0;
  // The detector often takes Western text for another Latin code page, so that is only ever a doubt.
  const isLatin = (reading?: { text: string }) => countOf(reading?.text ?? "", OTHER_LETTER) === 0;
  const canBeOverruled = isEnough && !(chosen?.text === western?.text && isLatin(rival));

  if (!chosen || (canBeOverruled && rivalScore > Math.max(MIN_SCORE, CLEAR_LEAD * chosen.score))) {
    const problem =
      rival && isEnough
        ? `it seems to be in ${rival.page}, which does not fit ${languageName(language)}. Check the language.`
        : undefined;
    throw encodingError(bytes, problem);
  }
  const text = chosen.decodeAll();
  if (text.includes("\uFFFD")) {
    throw encodingError(bytes);
  }
  const isClear = isKnown
    ? chosen.score >= rivalScore || (isExpected(chosen) && !isExpected(rival))
    : isEnough && chosen.score > Math.max(MIN_SCORE, CLEAR_LEAD * rivalScore);
  const example = /\S{0,20}\P{ASCII}.{0,40}/u.exec(chosen.text)?.[0];
  const warning = `The file's encoding is unclear. It was read as ${chosen.page}, as in ${quoted(example)}. If that looks wrong, save the file as UTF-8 and add it again.`;
  return isClear ? { text } : { text, warning };
}
