// Only the tags that the two formats define are taken out, so that `<script>` and `a < b` stay as typed.

const FORMAT_TAGS = new RegExp(
  [
    /<\/?(?:[biusc]|ruby)(?:\.[^\s<>]+)?>/,
    /<\/?(?:v|lang)(?:[. \t][^<>\n]*)?>/,
    /<\/?font(?:\s+[a-z-]+\s*=[^<>]*)?>/,
    // The time at which a word is spoken.
    /<(?:\d+:)?\d\d:\d\d[.,]\d{3}>/,
    // SRT borrows these from SubStation Alpha, as in {\an8}.
    /\{\\[^{}\n]*\}|\{\/?[biu]\}/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gi",
);

const ENTITIES = new Map(
  Object.entries({
    amp: "&",
    lt: "<",
    gt: ">",
    quot: '"',
    apos: "'",
    nbsp: "\xa0",
    lrm: "\u200e",
    rlm: "\u200f",
  }),
);

function decodeEntity(whole: string, name: string): string {
  if (!name.startsWith("#")) {
    return ENTITIES.get(name) ?? whole;
  }
  const code = Number(`0${name.slice(1)}`);
  const character = code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  return /[\p{Cc}\p{Cs}]/u.test(character) ? whole : character;
}

/** Strips a cue's markup. SRT has no entities, so there `&amp;` stays as five characters. */
export function toPlainText(written: string, isWebVtt: boolean): string {
  const untagged = written
    .replace(/<br ?\/?>/gi, "\n")
    .replace(/<rt>([^<>]*)(?:<\/rt>)?/gi, "($1)")
    .replace(FORMAT_TAGS, "");
  return (isWebVtt ? untagged.replace(/&(#?\w+);/g, decodeEntity) : untagged)
    .normalize()
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line !== "")
    .join("\n");
}

/** Escapes plain text for a WebVTT cue. */
export function escapeCueText(text: string): string {
  return text
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replace(/\{(?=\\|\/?[biu]\})/gi, "&#123;");
}
