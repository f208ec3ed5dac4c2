import { expect, it } from "vitest";
import { de } from "./de.ts";
import { en } from "./en.ts";
import { englishOr, localAge, localBytes, localLanguage } from "./formats.ts";
import { fr } from "./fr.ts";
import { setWords } from "./words.ts";

it("follows a switch of language", () => {
  const read = () => [
    localAge(0, 86_400_000),
    localBytes(1_500_000),
    localLanguage("fr-x-2"),
    englishOr("a", "b"),
  ];
  setWords("en-GB", en);
  expect(read()).toEqual(["yesterday", "1.5 MB", "French 2", "a"]);
  setWords("de", de);
  expect(read()).toEqual(["gestern", expect.stringMatching(/^1,5\sMB$/), "Französisch 2", "b"]);
  expect(localLanguage("und")).toBe("Unbekannte Sprache");
});

it("counts single bytes in words", () => {
  setWords("en", en);
  expect([1, 2, 2000].map(localBytes)).toEqual(["1 byte", "2 bytes", "2 kB"]);
});

it("never dates a comment in the future", () => {
  setWords("en", en);
  expect([localAge(0, 59_000), localAge(600_000, 0)]).toEqual(["now", "now"]);
});

it("counts by each language's plural rules", () => {
  expect([en, fr].map(({ comments }) => comments.count(0))).toEqual(["0 comments", "0 commentaire"]);
  expect(de.comments.count(2000)).toBe("2.000 Kommentare");
});
