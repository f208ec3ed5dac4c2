// Kdenlive's timeline guides. They count frames from the timeline's start, whatever its timecode.
import { onePerFrame, onOneLine, type Timeline } from "./marker-sheet.ts";

/** Positions among a new project's guide categories. */
const CATEGORIES = { blue: 1, green: 3 };

export function toKdenlive({ markers }: Timeline): string {
  const guides = onePerFrame(markers).map(({ frame, length, text, isResolved }) => ({
    pos: frame,
    // The timeline's ruler is one line high, and renders any HTML tag in a guide.
    comment: onOneLine(text).replaceAll("<", "‹"),
    type: isResolved ? CATEGORIES.green : CATEGORIES.blue,
    duration: length > 1 ? length : 0,
  }));
  return `${JSON.stringify(guides, null, 2)}\n`;
}
