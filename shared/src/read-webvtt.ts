import { unescapeCueText } from "./cue-text.ts";
import type { Cue } from "./cues.ts";

function toSeconds(time: string): number {
  const seconds = time.split(":").reduce((sum, part) => sum * 60 + Number(part), 0);
  return Math.round(seconds * 1000) / 1000;
}

/** Reads what `writeWebVtt` wrote, which is all that the server stores. A player needs no more of a parser than this. */
export function readWebVtt(file: string): Cue[] {
  const [header, ...blocks] = file.trimEnd().split("\n\n");
  if (header !== "WEBVTT") {
    throw new Error("The file is not WebVTT.");
  }
  return blocks.map((block) => {
    const [times = "", ...lines] = block.split("\n");
    const [start = 0, end = 0] = times.split(" --> ").map(toSeconds);
    return { start, end, text: unescapeCueText(lines.join("\n")) };
  });
}
