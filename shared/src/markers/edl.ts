// DaVinci Resolve's "Timeline Markers from EDL".
import { formatTimecode } from "../timecode.ts";
import { type Marker, printable, type Timeline } from "./marker-sheet.ts";

/** Replaces pipes and line breaks with look-alikes, since they would end an EDL field or event. */
function oneField(text: string): string {
  return printable(text)
    .replaceAll("|", "¦")
    .replace(/\r\n|[\r\n\u0085\u2028\u2029]/g, " ↵ ");
}

export function toEdl({ title, rate, startFrame, markers }: Timeline): string {
  // The frames field has two digits, so faster video is written at a half or a quarter of its rate.
  const divisor = rate.timebase > 100 ? 2 ** Math.ceil(Math.log2(rate.timebase / 60)) : 1;
  const timecode = (frame: number) =>
    formatTimecode(frame, { ...rate, timebase: Math.round(rate.timebase / divisor) });
  // Resolve keeps one marker on a frame, so those that share one are joined.
  const byFrame = new Map<number, Marker[]>();
  for (const marker of markers) {
    const frame = Math.floor((startFrame + marker.frame) / divisor);
    byFrame.set(frame, [...(byFrame.get(frame) ?? []), marker]);
  }
  const events = [...byFrame].flatMap(([frame, together], index) => {
    const span = `${timecode(frame)} ${timecode(frame + 1)}`;
    const colour = together.every(({ isResolved }) => isResolved) ? "Green" : "Blue";
    const name = oneField(together.map(({ author, note }) => `${author}: ${note}`).join("\n"));
    const length = Math.ceil(Math.max(...together.map((marker) => marker.length)) / divisor);
    return [
      `${String(index + 1).padStart(3, "0")}  001      V     C        ${span} ${span}  `,
      ` |C:ResolveColor${colour} |M:${name} |D:${length}`,
      "",
    ];
  });
  return [
    `TITLE: ${oneField(title)}`,
    `FCM: ${rate.isDropFrame ? "DROP" : "NON-DROP"} FRAME`,
    "",
    ...events,
    "",
  ].join("\r\n");
}
