// Only the tags that the formats define are taken out, so that `<script>` and `a < b` stay as typed.
import { decodeHTMLStrict } from "entities/decode";

const FORMAT_TAGS = new RegExp(
  [
    /<\/?(?:[biusc]|ruby)(?:\.[^\s<>]+)?>/,
    /<\/?(?:v|lang)(?:[. \t][^<>\n]*)?>/,
    /<\/?font(?:\s+[a-z-]+\s*=[^<>]*)?>/,
    // The time at which a word is spoken.
    /<(?:\d+:)?\d\d:\d\d[.,]\d{3}>/,
    /\{\/?[biu]\}/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gi",
);

/** In ASS, all that is in braces is an override or a comment. */
const ASS_BLOCK = /((?<!\\)\{[^{}]*\})/;
/** SRT borrows the overrides, as in `{\an8}`, but its other braces are text. */
const BORROWED_BLOCK = /(\{\\[^{}\n]*\})/;
const ASS_ESCAPES: Record<string, string> = { N: "\n", n: " ", h: "\xa0", "{": "{", "}": "}" };

/** Removes ASS blocks, and the vector drawings that lie between `{\p1}` and `{\p0}`. */
function stripOverrides(written: string, block: RegExp): string {
  let isDrawing = false;
  const parts = written.split(block).map((part, index) => {
    if (index % 2 === 0) {
      return isDrawing ? "" : part.replace(/\\([Nnh{}])/g, (whole, name) => ASS_ESCAPES[name] ?? whole);
    }
    const scale = [...part.matchAll(/\\p(\d+)/g)].at(-1)?.[1];
    isDrawing = scale === undefined ? isDrawing : Number(scale) > 0;
    return "";
  });
  return parts.join("");
}

function decodeEntity(entity: string): string {
  const decoded = decodeHTMLStrict(entity);
  return /[\p{Cc}\uFFFD]/u.test(decoded) ? entity : decoded;
}

/** Converts the text of a WebVTT or SRT cue to plain text. */
export function stripMarkup(written: string): string {
  // A backslash is an ASS escape only beside other ASS, so that `C:\new` stays.
  return (BORROWED_BLOCK.test(written) ? stripOverrides(written, BORROWED_BLOCK) : written)
    .replace(/<br ?\/?>/gi, "\n")
    .replace(/<rt>([^<>]*)(?:<\/rt>)?/gi, "($1)")
    .replace(FORMAT_TAGS, "")
    .replace(/&#?\w{1,32};/g, decodeEntity);
}

/** Converts the text of an ASS event to plain text. */
export function stripAssMarkup(written: string): string {
  return stripOverrides(written, ASS_BLOCK);
}
