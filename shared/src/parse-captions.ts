import { type FoundCue, filledLines } from "./caption-lines.ts";
import { CaptionError, type Cue } from "./cues.ts";
import { decodeUnicode, encodingError } from "./decode-captions.ts";
import { LIMITS } from "./limits.ts";
import { normalise } from "./normalise.ts";
import { isAss, readAss } from "./read-ass.ts";
import { readSrtOrWebVtt } from "./read-srt-or-webvtt.ts";

function decode(bytes: Uint8Array): string {
  const text = decodeUnicode(bytes);
  if (text === undefined) {
    throw encodingError(bytes);
  }
  return text;
}

function tidy({ start, end, text: found, line }: FoundCue): Cue {
  const text = normalise(found)
    .split("\n")
    .map((each) => each.trim())
    .filter((each) => each !== "")
    .join("\n");
  if (text.length > 2 * LIMITS.cueText || [...text].length > LIMITS.cueText) {
    throw new CaptionError(line, `its cue has more than ${LIMITS.cueText} characters.`);
  }
  return { start, end, text };
}

/**
 * Parses a WebVTT, SRT or ASS file into at least one cue, in order of their starts, with no styles or positions.
 * Bytes must be Unicode: `decodeCodePage` decodes the rest. Throws a `CaptionError` for any other file.
 */
export function parseCaptions(file: Uint8Array | string): Cue[] {
  const lines = filledLines(typeof file === "string" ? file : decode(file));
  const found = isAss(lines) ? readAss(lines) : readSrtOrWebVtt(lines);
  const cues = found.map(tidy).filter(({ text }) => text !== "");
  if (cues.length === 0) {
    throw new CaptionError(lines.at(-1)?.number ?? 1, "the file ends without any cue.");
  }
  return cues.sort((one, other) => one.start - other.start);
}
