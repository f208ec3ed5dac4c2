import { normalise } from "@reelpass/shared/normalise";

/** Normalises text for searching: no case, accents, line breaks or curly quotes. */
export function toSearchable(text: string): string {
  return normalise(text, "NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f\u0591-\u05c7\u064b-\u0652]/g, "")
    .replaceAll("ς", "σ")
    .replaceAll("ß", "ss")
    .replaceAll("ı", "i")
    .replace(/[‘’]/g, "'")
    .replace(/[“”„]/g, '"')
    .replace(/\s/g, " ");
}

/** Finds the ranges of the original text that match `wanted`, which must already be normalised. */
export function findMatches(text: string, wanted: string): { start: number; end: number }[] {
  if (wanted === "") {
    return [];
  }
  // A letter can become several or none, so each position in the result records the letter that it came from.
  const letters = [...text.matchAll(/.\p{M}*/gsu)].map(({ 0: letter, index }) => ({
    searchable: toSearchable(letter),
    start: index,
    end: index + letter.length,
  }));
  const origins = letters.flatMap((letter) => letter.searchable.split("").map(() => letter));
  const searchable = letters.map((letter) => letter.searchable).join("");
  const matches: { start: number; end: number }[] = [];
  for (let at = searchable.indexOf(wanted); at >= 0; at = searchable.indexOf(wanted, at + wanted.length)) {
    const start = origins[at]?.start ?? 0;
    if (start >= (matches.at(-1)?.end ?? 0)) {
      matches.push({ start, end: origins[at + wanted.length - 1]?.end ?? start });
    }
  }
  return matches;
}
