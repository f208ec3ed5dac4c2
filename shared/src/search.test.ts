import { expect, it } from "vitest";
import { hasWords, normaliseForSearch, normalisePhrase, searchWords, splitAtMatches } from "./search.ts";

const marked = (text, query) =>
  splitAtMatches(text, searchWords(query))
    .map((run) => (run.isMatch ? `[${run.text}]` : run.text))
    .join("");

it.each([
  ["Café CRÈME", "creme cafe"],
  ["Große Straße", "STRASSE"],
  ["Łódź, København", "lodz kobenhavn"],
  ["It’s late", "it's"],
  ["The „final“ cut", '"final"'],
  ["שָׁלוֹם", "שלום"],
  ["example.com/films", "https://example.com"],
  ["ロゴを大きく", "ﾛｺﾞ"],
])("finds “%s” by “%s”", (text, query) => {
  expect(hasWords(normaliseForSearch(text), searchWords(query))).toBe(true);
});

it.each([
  ["ガイド", "カイト"],
  ["काम", "कम"],
])("does not take “%s” for the different word “%s”", (text, query) => {
  expect(hasWords(normaliseForSearch(text), searchWords(query))).toBe(false);
});

it("needs every word", () => {
  expect(hasWords("too dark", searchWords("dark sky"))).toBe(false);
});

it("marks matches in the text as it was written", () => {
  expect(marked("Große Straße", "sse")).toBe("Gro[ße] Stra[ße]");
  expect(marked("🎬 Cafe\u0301\nnoir", "café oi")).toBe("🎬 [Cafe\u0301]\nn[oi]r");
  expect(marked("overlap", "over erla")).toBe("[overla]p");
  expect(marked("a.*b", ".*")).toBe("a[.*]b");
});

it.each([
  ["Café or CAFE", "cafe", ["Café", "CAFE"]],
  ["🎬 It’s\nhere", "it's here", ["It’s\nhere"]],
  ["Große Straße", "STRASSE", ["Straße"]],
  ["これはガイドです", "ｶﾞｲﾄﾞ", ["ガイド"]],
  ["a.c abc", "a.c", ["a.c"]],
])("in %j, marks the phrase %j", (text, typed, found) => {
  const runs = splitAtMatches(text, [normalisePhrase(typed)]);
  expect(runs.filter((run) => run.isMatch).map((run) => run.text)).toEqual(found);
});
