import { normalise } from "./normalise.ts";

/** Removes case and accents, so that a search ignores them. */
export function normaliseForSearch(text: string): string {
  return normalise(text, "NFKD").replace(/\p{M}/gu, "").toLowerCase();
}
