/** Holds the language that a recipient chose. A cookie, so that the server can send each page in that language. */
export const LANGUAGE_COOKIE = "reelpass-language";
