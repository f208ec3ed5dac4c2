import type { FlagValues } from "./command.ts";

/** Removes control characters. A title could otherwise hold escape codes, or a line that passes for another link. */
export function sanitize(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}]/gu, " ");
}

/** One line of a listing: what identifies the item, its name, and those details that apply. */
export type Line = [id: string, name: string, ...details: (string | false | null)[]];

/** Formats a listing as lines of text, or as JSON with `--json`. */
export function formatList<Item>(
  items: Item[],
  toLine: (item: Item) => Line,
  flags: FlagValues,
  ifEmpty = "There are none.",
): string {
  const lines = items
    .map(toLine)
    .map(([id, name, ...details]) => sanitize(`${id}  ${name}: ${details.filter(Boolean).join(", ")}`));
  return flags.json ? JSON.stringify(items) : lines.join("\n") || ifEmpty;
}
