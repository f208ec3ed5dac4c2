import { escapeCueText } from "./cue-text.ts";
import type { Cue } from "./cues.ts";

function formatTime(seconds: number): string {
  const milliseconds = Math.round(seconds * 1000);
  const hours = String(Math.floor(milliseconds / 3_600_000)).padStart(2, "0");
  return hours + new Date(milliseconds).toISOString().slice(13, 23);
}

export function writeWebVtt(cues: Cue[]): string {
  const blocks = cues.map(
    ({ start, end, text }) => `${formatTime(start)} --> ${formatTime(end)}\n${escapeCueText(text)}\n`,
  );
  return ["WEBVTT\n", ...blocks].join("\n");
}
