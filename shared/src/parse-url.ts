/** Parses a URL, or returns undefined. Replaces `URL.parse` and `URL.canParse`, which Safari 16.4 lacks. */
export function parseUrl(text: string, base?: string): URL | undefined {
  try {
    return new URL(text, base);
  } catch {
    return undefined;
  }
}
