import * as z from "zod";
import type { MediaState } from "../api.ts";
import { signatureOf, type Thread } from "../comments.ts";
import { toCsv } from "../csv.ts";
import { InputError } from "../fields.ts";
import { formatTimecode, frameAt, parseTimecode, perSecond, toFrameRate } from "../timecode.ts";
import { defaultDropFrame, defaultStartTimecode } from "./default-start.ts";
import { toEdl } from "./edl.ts";
import { type Timeline, textOf, toMarker } from "./marker-sheet.ts";
import { toFcpxml, toXmeml } from "./xml.ts";

const RATE_RULE = "must be a number from 1 to 1000";

/** The options of an export. All are given as text, as in a query or a form. */
export const exportOptions = z.object({
  format: z.enum(["csv", "edl", "xmeml", "fcpxml"], "must be csv, edl, xmeml or fcpxml"),
  frameRate: z.coerce
    .number(RATE_RULE)
    .min(1, RATE_RULE)
    .max(1000, RATE_RULE)
    .optional()
    .describe("The video's own unless given"),
  startTimecode: z
    .string("must be text")
    .optional()
    .describe("The file's own unless given. Without one, 01:00:00:00 for edl and 00:00:00:00 for the others"),
  dropFrame: z
    .enum(["true", "false"], "must be true or false")
    .optional()
    .describe("At 29.97 and 59.94. Unless given, as in the file's own timecode, or else true"),
});

export type ExportOptions = z.output<typeof exportOptions>;
type Video = { title: string } & Partial<
  Pick<MediaState, "duration" | "width" | "height" | "frameRate" | "startTimecode">
>;

const FILES = {
  csv: { extension: "csv", type: "text/csv" },
  edl: { extension: "edl", type: "text/plain" },
  xmeml: { extension: "xml", type: "application/xml" },
  fcpxml: { extension: "fcpxml", type: "application/xml" },
};

function toTimeline(video: Video, threads: Thread[], options: ExportOptions, frameRate: number): Timeline {
  const wantsDropFrame = options.dropFrame ? options.dropFrame === "true" : defaultDropFrame(video);
  const rate = { ...toFrameRate(frameRate, wantsDropFrame), wrapsAtMidnight: Boolean(video.startTimecode) };
  const startFrame = parseTimecode(
    options.startTimecode ?? defaultStartTimecode(video, options.format, rate),
    rate,
  );
  if (startFrame === undefined) {
    throw new InputError(
      "startTimecode must be a timecode that exists at this frame rate, such as 01:00:00:00",
    );
  }
  const markers = threads.map((thread) => toMarker(thread, perSecond(rate)));
  const videoLength = Math.round((video.duration ?? 0) * perSecond(rate));
  const length = markers.reduce(
    (longest, marker) => Math.max(longest, marker.frame + marker.length),
    Math.max(1, videoLength),
  );
  return {
    title: video.title,
    rate,
    startFrame,
    width: video.width ?? 1920,
    height: video.height ?? 1080,
    length,
    markers,
  };
}

function toCommentCsv(threads: Thread[], timeline: Timeline | undefined): string {
  const frameOf = (seconds: number | null) =>
    timeline && seconds !== null ? frameAt(seconds, perSecond(timeline.rate)) : null;
  const timecodeOf = (frame: number | null) =>
    timeline && frame !== null ? formatTimecode(timeline.startFrame + frame, timeline.rate) : null;
  const headings = [
    "Timecode",
    "End timecode",
    "Frame",
    "Seconds",
    "End seconds",
    "Author",
    "Guest",
    "Comment",
    "Drawing",
    "Resolved",
    "Written",
    "Thread",
    "Reply",
  ];
  const rows = threads.flatMap((thread, index) => {
    const { timestampSeconds, endSeconds } = thread;
    const moment = [
      timecodeOf(frameOf(timestampSeconds)),
      timecodeOf(frameOf(endSeconds)),
      frameOf(timestampSeconds),
      timestampSeconds,
      endSeconds,
    ];
    return [thread, ...thread.replies].map((comment, position) => [
      ...[
        ...moment,
        signatureOf(comment),
        comment.isGuest,
        textOf(comment),
        comment.drawing !== null,
        thread.resolved,
      ],
      ...[new Date(comment.createdAt).toISOString(), index + 1, position || null],
    ]);
  });
  return toCsv([headings, ...rows]);
}

export function exportComments(video: Video, threads: Thread[], options: ExportOptions) {
  const { format } = options;
  const frameRate = options.frameRate ?? video.frameRate;
  const timeline = frameRate ? toTimeline(video, threads, options, frameRate) : undefined;
  if (format === "csv") {
    return { ...FILES.csv, content: toCommentCsv(threads, timeline) };
  }
  if (!timeline) {
    throw new InputError("frameRate is needed, because this video's own is not known");
  }
  return { ...FILES[format], content: { edl: toEdl, xmeml: toXmeml, fcpxml: toFcpxml }[format](timeline) };
}
