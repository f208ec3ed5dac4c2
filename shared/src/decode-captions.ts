import { CaptionError } from "./cues.ts";

const count = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;

/** Splits at any line ending. A file that was converted twice has several CRs before each LF. */
export function splitLines(text: string): string[] {
  return text.replace(/\r+\n?/g, (ending) => (ending.endsWith("\n") ? "\n" : ending)).split(/[\r\n]/);
}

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

/** The error for a file that cannot be decoded. It names the first line that is not valid Unicode. */
export function encodingError(bytes: Uint8Array, problem = "its letters are in an unknown encoding.") {
  const lines = splitLines(new TextDecoder(unicodeEncodingOf(bytes)).decode(bytes));
  const line = lines.findIndex((text) => text.includes("\uFFFD")) + 1;
  return new CaptionError(line, `${problem} Save the file as UTF-8.`);
}

/** Decodes UTF-8 or UTF-16. Returns undefined for text in a code page, and throws for damaged Unicode. */
export function decodeUnicode(bytes: Uint8Array): string | undefined {
  const encoding = unicodeEncodingOf(bytes);
  const text = decodeStrictly(bytes, encoding);
  if (text !== undefined) {
    return text;
  }
  const damaged = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  if (damaged.includes("\0")) {
    // No text at all, which the parser reports.
    return damaged;
  }
  // Up to half of the characters in a double-byte code page happen to be valid UTF-8.
  const isMostlyUnicode = count(damaged, /[^\p{ASCII}\uFFFD]/gu) > 2 * count(damaged, /\uFFFD/g);
  if (encoding !== "utf-8" || damaged.startsWith("\uFEFF") || isMostlyUnicode) {
    throw encodingError(bytes);
  }
  return undefined;
}
