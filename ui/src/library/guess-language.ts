import { canonicalLanguage, languageName } from "@reelpass/shared/language";

/** The languages that are offered by name. Any other can be typed as its tag. */
export const COMMON_LANGUAGES =
  "ar bg bn cs da de el en en-GB es es-419 et fa fi fr fr-CA he hi hr hu id it ja ko lt lv ms nl no pl pt pt-BR ro ru sk sl sr sv th tr uk vi zh zh-Hans zh-Hant".split(
    " ",
  );

/** Converts a tag, or a common language's English name, to a canonical tag. */
export function toLanguage(typed: string): string | undefined {
  const name = typed.trim().toLowerCase();
  return COMMON_LANGUAGES.find((tag) => languageName(tag).toLowerCase() === name) ?? canonicalLanguage(typed);
}

/** Guesses the language from the end of a file name, as in `cut.pt-BR.srt` or `cut_French.vtt`. */
export function languageInFileName(fileName: string): string | undefined {
  const ending = /(?:^|[._ -])([a-z]{2,3}[-_](?:[A-Z]{2}|Han[st])|[A-Za-z]+)\.\w+$/.exec(fileName)?.[1] ?? "";
  const language = toLanguage(ending);
  // Any three letters make a tag, so "cut" would pass for one.
  return language && COMMON_LANGUAGES.includes(new Intl.Locale(language).language) ? language : undefined;
}
