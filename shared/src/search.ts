import { normalise } from "./normalise.ts";

/** Letters and quotes that Unicode does not decompose, with what people type for them. */
const TYPED_AS: Record<string, string> = {
  ß: "ss",
  ς: "σ",
  ı: "i",
  ø: "o",
  ł: "l",
  đ: "d",
  "‘": "'",
  "’": "'",
  "“": '"',
  "”": '"',
  "„": '"',
};
const HAS_TYPED_FORM = new RegExp(`[${Object.keys(TYPED_AS).join("")}]`, "g");
/** Marks that people leave out when they type. Those of Japanese, and of South and Southeast Asia, spell the word. */
const ACCENTS = /(?![\u0900-\u109f\u1780-\u17ff]|\u3099|\u309a)\p{M}/gu;

/** Removes case and accents, so that a search ignores them. */
export function normaliseForSearch(text: string): string {
  if (!/\P{ASCII}/u.test(text)) {
    return text.toLowerCase();
  }
  return normalise(text, "NFKD")
    .replace(ACCENTS, "")
    .toLowerCase()
    .replace(HAS_TYPED_FORM, (letter) => TYPED_AS[letter] ?? letter);
}

/** Normalises text for a search by phrase, which may run over a line break. */
export const normalisePhrase = (text: string) => normaliseForSearch(text).replace(/\s+/g, " ");

export const withoutProtocol = (text: string) => text.replace(/https?:\/\//gi, "");

/** Splits a query into distinct, normalised words. */
export function searchWords(query: string): string[] {
  return [...new Set(normaliseForSearch(withoutProtocol(query)).split(/\s+/))].filter(Boolean);
}

/** Whether normalised text holds every word, in any order. */
export const hasWords = (text: string, words: string[]) => words.every((word) => text.includes(word));

/** Splits text into runs that do and do not match the words or phrases. A letter keeps its accents with it. */
export function splitAtMatches(text: string, words: string[]): { text: string; isMatch: boolean }[] {
  const letters = text.match(/.\p{M}*/gsu) ?? [];
  const normalised = letters.map(normalisePhrase);
  // A letter can become several or none, so each position records the letter that it came from.
  const origins = normalised.flatMap((letter, index) => Array<number>(letter.length).fill(index));
  const searchable = normalised.join("");
  const matched = new Set<number | undefined>();
  for (const word of words.filter(Boolean)) {
    for (let at = searchable.indexOf(word); at >= 0; at = searchable.indexOf(word, at + word.length)) {
      for (const origin of origins.slice(at, at + word.length)) {
        matched.add(origin);
      }
    }
  }
  const runs: { text: string; isMatch: boolean }[] = [];
  for (const [index, letter] of letters.entries()) {
    const last = runs.at(-1);
    if (last?.isMatch === matched.has(index)) {
      last.text += letter;
    } else {
      runs.push({ text: letter, isMatch: matched.has(index) });
    }
  }
  return runs;
}
