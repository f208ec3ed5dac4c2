// A caption file's bytes as lines. Only Unicode can be told from the bytes for certain, so anything
// else is taken as Windows-1252 unless there is a sign that this would garble it.
import { CaptionError } from "./cues.ts";

const LINE_BREAK = /\r*\n|\r/;
/** Bytes 0x80 to 0x9F. Some releases of Node decode Windows-1252 as Latin-1, which has controls there. */
const WINDOWS_1252 = "€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
/** These are written in Latin letters, but Windows saves them in other code pages. */
const OTHER_LATIN = new Set("az bs cs hr hu lt lv pl ro sk sl sr tr vi".split(" "));
/** Fewer accented letters than this say nothing about a file's alphabet. */
const ENOUGH_LETTERS = 20;

const count = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;

/** Guesses the Unicode encoding from a byte-order mark, or from ASCII, where UTF-16 has every other byte zero. */
function unicodeEncodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) {
    return "utf-16le";
  }
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0) ? "utf-16be" : "utf-8";
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    // The bytes are not in this encoding, which is what the caller is asking.
    return undefined;
  }
}

function isWestern(tag: string): boolean {
  const { language, script = "Latn" } = new Intl.Locale(tag).maximize();
  return script === "Latn" && !OTHER_LATIN.has(language);
}

function decodeWindows1252(bytes: Uint8Array): string {
  return new TextDecoder("windows-1252")
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80));
}

/** Detects another alphabet misread as Windows-1252: Cyrillic, Greek or Japanese become mostly accented letters. */
function isGarbled(text: string): boolean {
  const words = text.replace(/<[^<>]*>/g, "");
  return text.includes("\uFFFD") || count(words, /\P{ASCII}/gu) > ENOUGH_LETTERS + count(words, /[a-z]/gi);
}

/** Decodes a caption file into lines. `language`, a canonical tag, only serves to refuse a misread code page. */
export function decodeCaptions(bytes: Uint8Array, language?: string): string[] {
  const encoding = unicodeEncodingOf(bytes);
  const unicode = decodeStrictly(bytes, encoding);
  if (unicode !== undefined) {
    return unicode.split(LINE_BREAK);
  }
  const damaged = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const isMostlyUnicode =
    encoding !== "utf-8" ||
    damaged.startsWith("\uFEFF") ||
    count(damaged, /[^\p{ASCII}\uFFFD]/gu) > count(damaged, /\uFFFD/g);
  const western = decodeWindows1252(bytes);
  if (isMostlyUnicode || isGarbled(western) || (language && !isWestern(language))) {
    const line = damaged.split(LINE_BREAK).findIndex((text) => text.includes("\uFFFD")) + 1;
    throw new CaptionError(line, "its letters are in an unknown encoding. Save the file as UTF-8.");
  }
  return western.split(LINE_BREAK);
}
