// Reads WebVTT and SRT alike. A cue starts at its times, since real files lack numbers and have blank
// lines anywhere. A line that belongs to no cue is refused, so that no words are lost unnoticed.
import { toPlainText } from "./cue-text.ts";
import { CaptionError, type Cue } from "./cues.ts";
import { decodeCaptions } from "./decode-captions.ts";
import { LIMITS } from "./limits.ts";

const TIME = /^(?:(\d{1,3}):)?([0-5]?\d):([0-5]?\d)(?:[,.](\d{1,9}))?$/;
const ARROW_BESIDE_TIME = /^-?\d+:\S+\s*-->|-->\s*-?\d+:\d/;
/** Two times with something else between them, such as the dash that a word processor makes of an arrow. */
const MISTYPED_TIMES = /^[\d:]+:\d\d[,.:]\d+[^\p{L}\d]+\d+:\d\d/u;
const CUE_NUMBER = /^\d+$/;
const WEBVTT_BLOCK = /^(?:NOTE(?:\s|$)|(?:STYLE|REGION)$)/;
const EXAMPLE = "00:01:02,500 --> 00:01:04,000";

interface Line {
  text: string;
  number: number;
  /** Whether this is the first line, or follows a blank one. */
  startsBlock: boolean;
}

interface WrittenCue extends Omit<Cue, "text"> {
  line: number;
  lines: string[];
}

function refuse({ number, text }: Line, problem: string): CaptionError {
  const shown = [...text.slice(0, 120)].slice(0, 60).join("");
  return new CaptionError(number, `"${shown}${shown === text ? "" : "…"}" ${problem}`);
}

function filledLines(texts: string[]): Line[] {
  const lines: Line[] = [];
  for (const [index, written] of texts.entries()) {
    // DOS ends a file with Ctrl+Z.
    const text = written.trim() === "\x1a" ? "" : written.trim();
    if (/[^\P{Cc}\t]/u.test(text)) {
      throw new CaptionError(index + 1, "it is not text. Use a WebVTT or SRT file, saved as UTF-8.");
    }
    if (text !== "") {
      lines.push({ text, number: index + 1, startsBlock: lines.at(-1)?.number !== index });
    }
  }
  return lines;
}

function parseTime(text: string): number | undefined {
  const [whole, hours = "0", minutes, seconds, fraction = "0"] = TIME.exec(text) ?? [];
  const wholeSeconds = (Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds);
  return whole ? (wholeSeconds * 1000 + Math.round(Number(`0.${fraction}`) * 1000)) / 1000 : undefined;
}

function startCue(line: Line): WrittenCue {
  const [from = "", rest = ""] = line.text.split("-->");
  const [to = "", ...settings] = rest.trim().split(/\s+/);
  const [start, end] = [parseTime(from.trim()), parseTime(to)];
  if (start === undefined || end === undefined || !settings.every((setting) => /^\w+:/.test(setting))) {
    throw refuse(line, `is not a pair of times, such as ${EXAMPLE}.`);
  }
  if (end < start) {
    throw refuse(line, "ends before it starts.");
  }
  return { start, end, line: line.number, lines: [] };
}

function readCues(lines: Line[], isWebVtt: boolean): WrittenCue[] {
  const cues: WrittenCue[] = [];
  /** Undefined before the first cue, and from a header or a note until the next cue. */
  let cue: WrittenCue | undefined;
  let isSkipping = false;
  /** A blank line ends a cue in WebVTT, unless one follows the times too. SRT has them inside cues. */
  let blankEndsCue = false;

  const isTimes = (line: Line | undefined) =>
    line !== undefined &&
    (ARROW_BESIDE_TIME.test(line.text) || (!isWebVtt && MISTYPED_TIMES.test(line.text)));

  for (const [index, line] of lines.entries()) {
    const next = lines[index + 1];
    const isNumber = CUE_NUMBER.test(line.text);
    const isAfterText = line.startsBlock && cue?.lines.length !== 0;
    const isName = next?.startsBlock ? isNumber && isAfterText : isNumber || (isWebVtt && line.startsBlock);
    isSkipping &&= !line.startsBlock;

    if (line.startsBlock && isWebVtt && (index === 0 || WEBVTT_BLOCK.test(line.text))) {
      isSkipping = true;
      cue = undefined;
    } else if (isTimes(line)) {
      isSkipping = false;
      cue = startCue(line);
      cues.push(cue);
      blankEndsCue = isWebVtt && !next?.startsBlock;
    } else if (isSkipping || (isName && isTimes(next))) {
      // Headers, notes, styles and the names of cues are nothing that a viewer reads.
    } else if (cue && !(isAfterText && (isNumber || blankEndsCue))) {
      cue.lines.push(line.text);
    } else {
      const isNextAtFault = next && !isTimes(next) && (isNumber || MISTYPED_TIMES.test(next.text));
      throw refuse(isNextAtFault ? next : line, `stands where a cue's times should, such as ${EXAMPLE}.`);
    }
  }
  return cues;
}

/**
 * A WebVTT or SRT file's cues, in order of their starts, with no styles or positions. There is at least one.
 * `language` is a canonical tag, if it is known. Throws a `CaptionError` for anything that is no such file.
 */
export function parseCaptions(bytes: Uint8Array, language?: string): Cue[] {
  const lines = filledLines(decodeCaptions(bytes, language));
  const isWebVtt = /^WEBVTT\b/i.test(lines[0]?.text ?? "");
  const cues = readCues(lines, isWebVtt).flatMap(({ start, end, line, lines: written }) => {
    const text = toPlainText(written.join("\n"), isWebVtt);
    if ([...text].length > LIMITS.cueText) {
      throw new CaptionError(line, `its cue has more than ${LIMITS.cueText} characters.`);
    }
    return text === "" ? [] : [{ start, end, text }];
  });
  if (cues.length === 0) {
    throw new CaptionError(lines.at(-1)?.number ?? 1, "the file ends without any cue.");
  }
  return cues.sort((one, other) => one.start - other.start);
}
