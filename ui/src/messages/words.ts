// No language is imported here, so that a page loads only the one that it shows.
import type { Messages } from "./en.ts";

/** The page's messages. Read them while rendering, not at module level, since the language can change. */
export let words: Messages;
/** The BCP 47 tag to give `Intl`. */
export let locale: string;

/** Sets the page's language. Call it before the first render, and render again after a change. */
export function setWords(tag: string, messages: Messages): void {
  locale = tag;
  words = messages;
}
