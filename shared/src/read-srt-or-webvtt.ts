// Reads WebVTT and SRT alike. A cue starts at its times, since real files lack numbers and have blank
// lines anywhere. A line that belongs to no cue is refused, so that no words are lost unnoticed.
import { FORMATS, type FoundCue, type Line, parseTime, refuse } from "./caption-lines.ts";
import type { Cue } from "./cues.ts";
import { stripMarkup } from "./strip-markup.ts";

const ARROW_BESIDE_TIME = /^-?\d+:\S+\s*-->|-->\s*-?\d+:\d/;
/** Two times with something else between them, such as the dash that a word processor makes of an arrow. */
const MISTYPED_TIMES = /^[\d:]+:\d\d[,.:]\d+[^\p{L}\d]+\d+:\d\d/u;
const CUE_NUMBER = /^\d+$/;
const WEBVTT_BLOCK = /^(?:NOTE(?:\s|$)|(?:STYLE|REGION)$)/;
const EXAMPLE = "00:01:02,500 --> 00:01:04,000";

const SETTING_NAME = "align|line|position|size|vertical|region|[xy][12]";
const KNOWN_SETTING = new RegExp(`^(?:${SETTING_NAME}) ?[:=]`, "i");
/** A setting, or the half of one that a stray space has split off. */
const SETTING_PART = new RegExp(
  `^(?:[\\w-]+[:=].*|[:=]?(?:${SETTING_NAME}|left|right|start|end|center|centre|middle|-?[\\d.]+%?)?[,;]?)$`,
  "i",
);

interface WrittenCue extends Omit<Cue, "text"> {
  line: number;
  lines: string[];
}

/** Tells cue settings, however mistyped, from words that a viewer should have read. Settings are not used. */
function areSettings(words: string[]): boolean {
  return KNOWN_SETTING.test(words.join(" ")) || words.every((word) => SETTING_PART.test(word));
}

function startCue(line: Line): WrittenCue {
  const [from = "", rest = ""] = line.text.split("-->");
  const [to = "", ...settings] = rest.trim().split(/\s+/);
  const [start, end] = [parseTime(from), parseTime(to)];
  if (start === undefined || end === undefined || !areSettings(settings)) {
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

export function readSrtOrWebVtt(lines: Line[]): FoundCue[] {
  const [first] = lines;
  const isWebVtt = /^WEBVTT\b/i.test(first?.text ?? "");
  const isLikeSrt =
    CUE_NUMBER.test(first?.text ?? "") || lines.some(({ text }) => ARROW_BESIDE_TIME.test(text));
  if (first && !isWebVtt && !isLikeSrt) {
    throw refuse(first, `is not the start of ${FORMATS}. Export the captions in one of those formats.`);
  }
  return readCues(lines, isWebVtt).map(({ lines: written, ...cue }) => ({
    ...cue,
    text: stripMarkup(written.join("\n")),
  }));
}
