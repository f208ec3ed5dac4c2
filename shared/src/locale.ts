/** The languages of a recipient's page and mail, each under its own name. */
export const LOCALES = {
  en: "English",
  de: "Deutsch",
  fr: "Français",
  es: "Español",
  pt: "Português",
  ja: "日本語",
};

export type Locale = keyof typeof LOCALES;

/** Picks the first supported language among BCP 47 tags in order of preference, or English. */
export function pickLocale(tags: readonly string[]): Locale {
  const languages = tags.map((tag) => tag.trim().toLowerCase().split(/[-_;]/)[0] ?? "");
  return languages.find((language): language is Locale => Object.hasOwn(LOCALES, language)) ?? "en";
}

/** Makes a function that picks a count's plural form, and puts the count in place of `#`. */
export function pluralsIn(locale: Locale): (count: number, one: string, other: string) => string {
  const rules = new Intl.PluralRules(locale);
  return (count, one, other) =>
    (rules.select(count) === "one" ? one : other).replace("#", count.toLocaleString(locale));
}
