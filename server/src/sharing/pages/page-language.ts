import type { IncomingHttpHeaders } from "node:http";
import { LANGUAGE_COOKIE } from "@reelpass/shared/language-cookie";
import { type Locale, pickLocale } from "@reelpass/shared/locale";
import { parse } from "cookie";
import { escapeHtml } from "../../platform/http/escape-html.ts";
import { serverWords } from "../../platform/messages/server-words.ts";

/** Picks a recipient's language: the one that they chose on a page, or else their browser's. */
export function localeOf(headers: IncomingHttpHeaders): Locale {
  const accepted = (headers["accept-language"] ?? "")
    .split(",")
    .map((tag) => ({ tag, weight: Number(/;\s*q=([\d.]+)/i.exec(tag)?.[1] ?? 1) }))
    .filter(({ weight }) => weight > 0)
    .sort((one, other) => other.weight - one.weight);
  return pickLocale([parse(headers.cookie ?? "")[LANGUAGE_COOKIE] ?? "", ...accepted.map(({ tag }) => tag)]);
}

/** Sets a built page's `lang`, which tells its script which language to load, and translates its static text. */
export function translateShell(html: string, locale: Locale): string {
  const english = serverWords("en").shell;
  const translated = serverWords(locale).shell;
  let page = html.replace('<html lang="en"', `<html lang="${locale}"`);
  for (const key of Object.keys(english) as (keyof typeof english)[]) {
    const [from, to] = [english[key], escapeHtml(translated[key])];
    // With the delimiters, so that nothing matches in the inline script, whose hash is in the page's policy.
    page = page.replace(`>${from}<`, `>${to}<`).replace(`aria-label="${from}"`, `aria-label="${to}"`);
  }
  return page;
}
