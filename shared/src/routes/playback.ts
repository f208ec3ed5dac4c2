import * as z from "zod";
import { done, playback } from "../api.ts";
import { formatBytes } from "../format.ts";
import { LIMITS } from "../limits.ts";
import { savedCaptions } from "../saved-captions.ts";
import { MEDIA_FOLDERS } from "./media-folders.ts";
import type { RouteSpec, RouteTable } from "./route-spec.ts";

/** A guest, a team member and a member's ticket each reach these files in a folder of their own. */
const MEDIA_FILES = {
  video: "Get the playable file, with byte ranges",
  original: "Get the file as it was uploaded, with byte ranges",
  poster: "Get the poster, with byte ranges",
  download: "Download the original file, with byte ranges",
  "download-copy": "Download the H.264 copy of a video in another format, with byte ranges",
  thumbnails: "Get the timeline's thumbnails as one image",
  "pages/:page": "Get a picture of an image or of a PDF's page, from 1, waiting until it is drawn",
  "pages/:page/tiles/:tile":
    "Get a tile of a large page, named `LEVEL-COLUMN-ROW`, waiting until it is drawn",
  waveform: "Get a sound's peaks, one byte each",
  "captions/:language": "Get the captions in one language as WebVTT",
  "stream/:streamId/master.m3u8":
    "Get the HLS playlist. `?quality=720` offers only that quality, and `?sound=1` makes the second audio track the default",
  "stream/:streamId/:rendition/:piece":
    "Get a rendition's playlist, header or segment, waiting for a segment that is not ready",
};
const { download: _, "download-copy": _copy, ...TICKET_FILES } = MEDIA_FILES;

export type MediaFile = keyof typeof MEDIA_FILES;

function filesIn<Folder extends string, File extends string>(
  folder: Folder,
  files: Record<File, string>,
  specOf: (summary: string, file: string) => RouteSpec = (summary) => ({ summary }),
) {
  return Object.fromEntries(
    Object.entries<string>(files).map(([file, summary]) => [`GET ${folder}/${file}`, specOf(summary, file)]),
  ) as Record<`GET ${Folder}/${File}`, { summary: string }>;
}

function forGuests(summary: string, file: string): RouteSpec {
  return { summary, limit: file.startsWith("download") ? "downloads" : "media" };
}

export const PLAYBACK_ROUTES = {
  ...filesIn(MEDIA_FOLDERS.link, MEDIA_FILES, forGuests),
  ...filesIn(MEDIA_FOLDERS.guest, MEDIA_FILES, forGuests),
  ...filesIn(MEDIA_FOLDERS.member, MEDIA_FILES, (summary) => ({ summary: `${summary}. Counts no view` })),
  ...filesIn(MEDIA_FOLDERS.ticket, TICKET_FILES),
  "PUT /videos/:videoId/captions/:language": {
    summary: `Add or replace captions: a WebVTT, SRT or ASS file as it is, of at most ${formatBytes(LIMITS.captionBytes)}`,
    fileTypes: ["text/vtt", "application/x-subrip"],
    result: savedCaptions,
  },
  "DELETE /videos/:videoId/captions/:language": {
    summary: "Remove the captions in one language, if there are any",
    result: done,
  },
  "POST /videos/:videoId/tickets": {
    summary: "Create a path, below the API prefix, that plays the video for 12 hours and counts no view",
    result: z.object({ path: z.string() }),
  },
  "GET /videos/:videoId/tickets/:ticket": { summary: "Get the playable file, with byte ranges" },
  "GET /videos/:videoId/tickets/:ticket/playback": {
    summary: "List the video's files and streams, as paths below the API prefix",
    result: playback,
  },
} satisfies RouteTable;
