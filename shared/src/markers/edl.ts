// DaVinci Resolve's "Timeline Markers from EDL".
import { inTwoDigitTimecode, onePerFrame, onOneLine, type Timeline } from "./marker-sheet.ts";

/** Replaces pipes and line breaks with look-alikes, since they would end an EDL field or event. */
function oneField(text: string): string {
  return onOneLine(text).replaceAll("|", "¦");
}

export function toEdl(timeline: Timeline): string {
  const { markers, timecodeOf } = inTwoDigitTimecode(timeline);
  const events = onePerFrame(markers).flatMap(({ frame, length, text, isResolved }, index) => {
    const span = `${timecodeOf(frame)} ${timecodeOf(frame + 1)}`;
    return [
      `${String(index + 1).padStart(3, "0")}  001      V     C        ${span} ${span}  `,
      ` |C:ResolveColor${isResolved ? "Green" : "Blue"} |M:${oneField(text)} |D:${length}`,
      "",
    ];
  });
  return [
    `TITLE: ${oneField(timeline.title)}`,
    `FCM: ${timeline.rate.isDropFrame ? "DROP" : "NON-DROP"} FRAME`,
    "",
    ...events,
    "",
  ].join("\r\n");
}
