/** The longest tag that RFC 5646 asks every program to allow. */
const MAX_TAG_LENGTH = 35;

/** A BCP 47 tag in its one right spelling (`pt_br` is `pt-BR`, `ger` is `de`), or undefined for other text. */
export function canonicalLanguage(given: string): string | undefined {
  const tag = given.trim().replaceAll("_", "-");
  // The grammar allows a longer first part, but no language has one, and "english" must not pass as a tag.
  if (tag.length > MAX_TAG_LENGTH || !/^[a-z]{2,3}(?:-|$)/i.test(tag)) {
    return undefined;
  }
  try {
    return Intl.getCanonicalLocales(tag)[0];
  } catch {
    // It throws only for text that is no tag.
    return undefined;
  }
}

/** The English name for a canonical tag, or the tag itself if it has none. */
export function languageName(tag: string): string {
  return languageNameIn("en", tag, "Unknown language");
}

/** A canonical tag's name in the language `locale`. `unknown` is the name for an undetermined language. */
export function languageNameIn(locale: string, tag: string, unknown: string): string {
  const [, language, trackNumber] = /^(.+)-x-(\d+)$/.exec(tag) ?? [];
  if (language) {
    // A file's second track in one language.
    return `${languageNameIn(locale, language, unknown)} ${trackNumber}`;
  }
  if (tag === "und") {
    return unknown;
  }
  const { baseName } = new Intl.Locale(tag);
  const name = new Intl.DisplayNames(locale, { type: "language", languageDisplay: "standard" }).of(baseName);
  return name && baseName === tag ? name : tag;
}
