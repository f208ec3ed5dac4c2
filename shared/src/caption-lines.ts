// The lines and times of a caption file, in any of the formats.
import { CaptionError, type Cue } from "./cues.ts";
import { splitLines } from "./decode-captions.ts";

export const FORMATS = "a WebVTT, SRT or ASS file";
const TIME = /^(?:(\d{1,3}):)?([0-5]?\d):([0-5]?\d)(?:[,.](\d{1,9}))?$/;

export interface Line {
  text: string;
  number: number;
  /** Whether this is the first line, or follows a blank one. */
  startsBlock: boolean;
}

/** A cue whose markup is gone, but whose text is not yet trimmed or checked. */
export interface FoundCue extends Cue {
  line: number;
}

export function refuse({ number, text }: Line, problem: string): CaptionError {
  const shown = [...text.slice(0, 120)].slice(0, 60).join("");
  return new CaptionError(number, `"${shown}${shown === text ? "" : "…"}" ${problem}`);
}

export function filledLines(file: string): Line[] {
  const lines: Line[] = [];
  for (const [index, written] of splitLines(file).entries()) {
    // DOS ends a file with Ctrl+Z.
    const text = written.trim() === "\x1a" ? "" : written.trim();
    if (/[^\P{Cc}\t]/u.test(text)) {
      throw new CaptionError(index + 1, `it is not text. Use ${FORMATS}, saved as UTF-8.`);
    }
    if (text !== "") {
      lines.push({ text, number: index + 1, startsBlock: lines.at(-1)?.number !== index });
    }
  }
  return lines;
}

export function parseTime(text: string): number | undefined {
  const [whole, hours = "0", minutes, seconds, fraction = "0"] = TIME.exec(text.trim()) ?? [];
  const wholeSeconds = (Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds);
  return whole ? (wholeSeconds * 1000 + Math.round(Number(`0.${fraction}`) * 1000)) / 1000 : undefined;
}
