// Each language is a chunk of its own, so that a viewer loads only the one that they read.
import { LANGUAGE_COOKIE } from "@reelpass/shared/language-cookie";
import { type Locale, pickLocale } from "@reelpass/shared/locale";
import { DAY, SECOND } from "@reelpass/shared/time";
import type { Messages } from "@reelpass/ui/messages/en.ts";
import { setWords } from "@reelpass/ui/messages/words.ts";
import type { PageMessages } from "./en.ts";

const LOADERS: { [Name in Locale]: () => Promise<Record<Name, PageMessages> & { reviewWords: Messages }> } = {
  en: () => import("./en.ts"),
  de: () => import("./de.ts"),
  fr: () => import("./fr.ts"),
  es: () => import("./es.ts"),
  pt: () => import("./pt.ts"),
  ja: () => import("./ja.ts"),
};
const REMEMBERED_FOR = 365 * DAY;

/** The page's messages. Read them while rendering, not at module level, since the language can change. */
export let pageWords: PageMessages;
/** The language on show. The server chose the first one. */
export let language = pickLocale([document.documentElement.lang]);
let wanted = language;
const listeners = new Set<() => void>();

/** Adds the browser's region to a language, so that dates read as they do in the viewer's country. */
function withRegion(name: Locale): string {
  return navigator.languages.find((tag) => new RegExp(`^${name}-([A-Z]{2}|\\d{3})$`).test(tag)) ?? name;
}

/** Loads a language and shows it, unless another has been asked for meanwhile. */
export async function loadLanguage<Name extends Locale>(name: Name): Promise<void> {
  wanted = name;
  const loaded = await LOADERS[name]();
  if (wanted === name) {
    pageWords = loaded[name];
    language = name;
    setWords(withRegion(name), loaded.reviewWords);
    document.documentElement.lang = name;
    for (const listener of listeners) {
      listener();
    }
  }
}

function storeChoice(name: Locale): void {
  const path = new URL(document.baseURI).pathname;
  // biome-ignore lint/suspicious/noDocumentCookie: the oldest supported Safari has no Cookie Store API
  document.cookie = `${LANGUAGE_COOKIE}=${name}; path=${path}; max-age=${REMEMBERED_FOR / SECOND}; samesite=lax`;
}

/** Switches language. The choice is stored first, so that a reload applies it if the language fails to load. */
export function chooseLanguage(name: Locale): Promise<void> {
  storeChoice(name);
  return loadLanguage(name);
}

/** Extends the life of a stored choice, since Safari keeps a script's cookie for only seven days. */
export function renewChoice(): void {
  if (document.cookie.includes(`${LANGUAGE_COOKIE}=${language}`)) {
    storeChoice(language);
  }
}

export function onLanguageChange(listener: () => void) {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}
