import { expect, it } from "vitest";
import { languageInFileName } from "./guess-language.ts";

it.each([
  ["cut.pt-BR.srt", "pt-BR"],
  ["cut_French.vtt", "fr"],
  ["my-cut-ger.srt", "de"],
  ["en.vtt", "en"],
  ["final cut.srt", undefined],
])("takes the language of %s to be %s", (name, language) => {
  expect(languageInFileName(name)).toBe(language);
});
