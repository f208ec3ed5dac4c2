// OpenTimelineIO. The markers are on the timeline's stack, whose time starts at zero whatever the timeline's
// `global_start_time`. A gap gives the timeline its length.
import { printable, type Timeline } from "./marker-sheet.ts";

export function toOtio({ title, rate, startFrame, length, markers }: Timeline): string {
  const exactRate = rate.isNtsc ? (rate.timebase * 1000) / 1001 : rate.timebase;
  const time = (value: number) => ({ OTIO_SCHEMA: "RationalTime.1", rate: exactRate, value });
  const range = (start: number, frames: number) => ({
    OTIO_SCHEMA: "TimeRange.1",
    start_time: time(start),
    duration: time(frames),
  });
  const item = (schema: string, name: string, fields: object) => ({
    ...{
      OTIO_SCHEMA: schema,
      name,
      metadata: {},
      source_range: null,
      effects: [],
      markers: [],
      enabled: true,
    },
    ...fields,
  });
  const gap = item("Gap.1", "", { source_range: range(0, length) });
  const timeline = {
    OTIO_SCHEMA: "Timeline.1",
    name: printable(title),
    metadata: {},
    global_start_time: time(startFrame),
    tracks: item("Stack.1", "tracks", {
      children: [item("Track.1", "Comments", { kind: "Video", children: [gap] })],
      markers: markers.map((marker) => ({
        OTIO_SCHEMA: "Marker.2",
        name: printable(marker.name),
        comment: printable(marker.note),
        color: marker.isResolved ? "GREEN" : "BLUE",
        marked_range: range(marker.frame, marker.length),
        metadata: {},
      })),
    }),
  };
  return `${JSON.stringify(timeline, null, 2)}\n`;
}
