// Reads the dialogue of Advanced SubStation Alpha, and of the older SSA.
import { type FoundCue, type Line, parseTime, refuse } from "./caption-lines.ts";
import { stripAssMarkup } from "./strip-markup.ts";

const DEFAULT_FORMAT = "Layer, Start, End, Style, Name, MarginL, MarginR, MarginV, Effect, Text";

export const isAss = (lines: Line[]) =>
  /^[[;]/.test(lines[0]?.text ?? "") && lines.some(({ text }) => /^\[events\]$/i.test(text));

/** Finds the columns in a `Format` line. The text always comes last, since it may hold commas. */
function columnsOf(format: string) {
  const names = format.split(",").map((name) => name.trim().toLowerCase());
  return { start: names.indexOf("start"), end: names.indexOf("end"), text: names.length - 1 };
}

export function readAss(lines: Line[]): FoundCue[] {
  // Outlines and shadows are often drawn by repeating an event on several layers.
  const cues = new Map<string, FoundCue>();
  let columns = columnsOf(DEFAULT_FORMAT);
  let isInEvents = false;
  for (const line of lines) {
    const [, key = "", value = ""] = /^(format|dialogue)\s*:(.*)/is.exec(line.text) ?? [];
    if (line.text.startsWith("[")) {
      isInEvents = /^\[events\]$/i.test(line.text);
    } else if (isInEvents && key.toLowerCase() === "format") {
      columns = columnsOf(value);
    } else if (isInEvents && key) {
      const fields = value.split(",");
      const [start, end] = [columns.start, columns.end].map((column) => parseTime(fields[column] ?? ""));
      if (start === undefined || end === undefined || fields.length <= columns.text) {
        throw refuse(line, "does not have the times and text that the Format line lists.");
      }
      const text = stripAssMarkup(fields.slice(columns.text).join(","));
      // An event with no length is a usual way to switch one off.
      if (end > start) {
        cues.set(`${start} ${end} ${text}`, { start, end, text, line: line.number });
      }
    }
  }
  return [...cues.values()];
}
