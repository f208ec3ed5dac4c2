// Media Composer's marker text: a line for each marker, with tabs between its user, timecode, track, colour,
// comment and length. The format has no quoting.
import { inTwoDigitTimecode, onePerFrame, onOneLine, type Timeline } from "./marker-sheet.ts";

export function toAvid(timeline: Timeline): string {
  const { markers, timecodeOf } = inTwoDigitTimecode(timeline);
  // Each marker is one frame long, since only that is known to import. A range's end goes in its text.
  const withEnds = markers.map((marker) =>
    marker.length > 1
      ? { ...marker, name: `${marker.name} [to ${timecodeOf(marker.frame + marker.length - 1)}]` }
      : marker,
  );
  return onePerFrame(withEnds)
    .map(({ frame, text, isResolved }) => {
      const comment = onOneLine(text).replaceAll("\t", "⇥");
      return `${["Reelpass", timecodeOf(frame), "V1", isResolved ? "green" : "blue", comment, 1].join("\t")}\n`;
    })
    .join("");
}
