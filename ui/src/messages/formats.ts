// Numbers, times and names in the page's language.
import { languageNameIn } from "@reelpass/shared/language";
import { locale, words } from "./words.ts";

const BYTE_UNITS = ["byte", "kilobyte", "megabyte", "gigabyte", "terabyte"];
const SECONDS_IN = { year: 31_536_000, month: 2_592_000, day: 86_400, hour: 3600, minute: 60 } as const;

/** Makes a formatter once for each language. Making one costs far more than using it, and every row does. */
function perLocale<Format>(create: () => Format): () => Format {
  const made: Record<string, Format> = {};
  return () => (made[locale] ??= create());
}

const dates = perLocale(() => new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeStyle: "short" }));
const ages = perLocale(() => new Intl.RelativeTimeFormat(locale, { style: "short", numeric: "auto" }));

export const localNumber = (value: number) => value.toLocaleString(locale);
export const localPercent = (share: number) => share.toLocaleString(locale, { style: "percent" });
export const localDate = (time: number) => dates().format(time);
export const localLanguage = (tag: string) => languageNameIn(locale, tag, words.player.unknownLanguage);

export function localBytes(bytes: number): string {
  const power = Math.min(BYTE_UNITS.length - 1, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  // The short form of "byte" has no plural.
  const unitDisplay = power === 0 ? "long" : "short";
  const options = { style: "unit", unit: BYTE_UNITS[power], unitDisplay, maximumFractionDigits: 1 } as const;
  return (bytes / 1000 ** power).toLocaleString(locale, options);
}

/** Says how long ago a time was. Less than a minute, or a time ahead of this device's clock, is "now". */
export function localAge(time: number, now: number): string {
  const seconds = (now - time) / 1000;
  const [unit, size] = Object.entries(SECONDS_IN).find(([, length]) => seconds >= length) ?? [];
  return size
    ? ages().format(-Math.floor(seconds / size), unit as keyof typeof SECONDS_IN)
    : ages().format(0, "second");
}

/** Picks a detailed English sentence from outside the page if the page is in English, or else a general translated one. */
export function englishOr<Text>(english: Text, translated: string): Text | string {
  return /^en\b/.test(locale) ? english : translated;
}
