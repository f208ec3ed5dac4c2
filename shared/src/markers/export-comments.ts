import * as z from "zod";
import type { MediaState } from "../api.ts";
import { InputError } from "../fields.ts";
import { type Kind, traitsOf } from "../kinds.ts";
import { threadLabeller } from "../thread-numbers.ts";
import { parseTimecode, perSecond, toFrameRate } from "../timecode.ts";
import { toAvid } from "./avid.ts";
import { toCommentCsv } from "./comment-csv.ts";
import { defaultDropFrame, defaultStartTimecode } from "./default-start.ts";
import { toEdl } from "./edl.ts";
import { toKdenlive } from "./kdenlive.ts";
import { type ExportedThread, type Marker, type Timeline, toMarker } from "./marker-sheet.ts";
import { toOtio } from "./otio.ts";
import { toFcpxml, toXmeml } from "./xml.ts";

const RATE_RULE = "must be a number from 1 to 1000";

/** The options of an export. All are given as text, as in a query or a form. */
export const exportOptions = z.object({
  format: z.enum(
    ["csv", "edl", "xmeml", "fcpxml", "avid", "otio", "kdenlive"],
    "must be csv, edl, xmeml, fcpxml, avid, otio or kdenlive",
  ),
  status: z.enum(["open", "resolved"], "must be open or resolved").optional().describe("Both unless given"),
  frameRate: z.coerce
    .number(RATE_RULE)
    .min(1, RATE_RULE)
    .max(1000, RATE_RULE)
    .optional()
    .describe("The video's own unless given"),
  startTimecode: z
    .string("must be text")
    .optional()
    .describe(
      "The file's own unless given. Without one, 01:00:00:00 for edl and avid, and 00:00:00:00 for the others",
    ),
  dropFrame: z
    .enum(["true", "false"], "must be true or false")
    .optional()
    .describe("At 29.97 and 59.94. Unless given, as in the file's own timecode, or else true"),
});

export type ExportOptions = z.output<typeof exportOptions>;
type Video = { title: string; mediaKind?: Kind } & Partial<
  Pick<MediaState, "duration" | "width" | "height" | "frameRate" | "startTimecode">
>;

const FILES = {
  csv: { extension: "csv", type: "text/csv" },
  edl: { extension: "edl", type: "text/plain" },
  xmeml: { extension: "xml", type: "application/xml" },
  fcpxml: { extension: "fcpxml", type: "application/xml" },
  avid: { extension: "txt", type: "text/plain" },
  otio: { extension: "otio", type: "application/json" },
  kdenlive: { extension: "json", type: "application/json" },
};

const WRITERS = {
  edl: toEdl,
  xmeml: toXmeml,
  fcpxml: toFcpxml,
  avid: toAvid,
  otio: toOtio,
  kdenlive: toKdenlive,
};

export function hasStatus({ resolved }: { resolved: boolean }, status: ExportOptions["status"]): boolean {
  return status === undefined || resolved === (status === "resolved");
}

function toTimeline(
  video: Video,
  markersAt: (framesPerSecond: number) => Marker[],
  options: ExportOptions,
  frameRate: number,
): Timeline {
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
  const markers = markersAt(perSecond(rate)).sort((first, second) => first.frame - second.frame);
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

/** Writes `threads` as a file. If they are a filtered list, pass the video's threads as `all`, which decide the labels. */
export function exportComments(
  video: Video,
  threads: ExportedThread[],
  options: ExportOptions,
  all = threads,
) {
  const { format, status } = options;
  const wanted = threads.filter((thread) => hasStatus(thread, status));
  const labelOf = threadLabeller(all);
  const { hasTime, noun } = traitsOf(video.mediaKind);
  if (!hasTime && format !== "csv") {
    throw new InputError(`format must be csv, because this ${noun} has no timeline to put markers on`);
  }
  const frameRate = hasTime ? (options.frameRate ?? video.frameRate) : undefined;
  const markersAt = (rate: number) => wanted.map((thread) => toMarker(thread, labelOf(thread), rate));
  const timeline = frameRate ? toTimeline(video, markersAt, options, frameRate) : undefined;
  if (format === "csv") {
    return { ...FILES.csv, content: toCommentCsv(wanted, labelOf, timeline, video.mediaKind) };
  }
  if (!timeline) {
    throw new InputError(`frameRate is needed, because this ${noun}'s own is not known`);
  }
  return { ...FILES[format], content: WRITERS[format](timeline) };
}
