import { fileTypeFromBuffer } from "file-type";

/** The containers that are accepted, by extension, each with the one ffmpeg demuxer that may read it. */
export const CONTAINERS = {
  mp4: { type: "video/mp4", demuxer: "mov" },
  m4v: { type: "video/mp4", demuxer: "mov" },
  mov: { type: "video/quicktime", demuxer: "mov" },
  "3gp": { type: "video/3gpp", demuxer: "mov" },
  webm: { type: "video/webm", demuxer: "matroska" },
  mkv: { type: "video/x-matroska", demuxer: "matroska" },
  avi: { type: "video/x-msvideo", demuxer: "avi" },
  mts: { type: "video/mp2t", demuxer: "mpegts" },
  mpg: { type: "video/mpeg", demuxer: "mpeg" },
  ogv: { type: "video/ogg", demuxer: "ogg" },
  flv: { type: "video/x-flv", demuxer: "flv" },
  asf: { type: "video/x-ms-asf", demuxer: "asf" },
  mxf: { type: "application/mxf", demuxer: "mxf" },
} as const;

export type Container = keyof typeof CONTAINERS;

/** How much of a file's start `recogniseContainer` needs. */
export const RECOGNITION_BYTES = 4100;

/** Goes by the bytes alone. Throws, saying what the file is instead, unless it is a video. */
export async function recogniseContainer(start: Uint8Array): Promise<Container> {
  // The detector throws on some cut-off or malformed files. Those are refused below, like any unknown file.
  const found = await fileTypeFromBuffer(start).catch(() => undefined);
  if (found && found.ext in CONTAINERS) {
    return found.ext as Container;
  }
  if (start.length === 0) {
    throw new Error("The file is empty.");
  }
  throw new Error(
    looksLikeWebPage(start) ? "The file is a web page, not a video." : "The file is not a video.",
  );
}

export function looksLikeWebPage(start: Uint8Array): boolean {
  return /^\s*<(!doctype html|html|head|body|!--|meta|script|title|h1|form)/i.test(
    new TextDecoder().decode(start),
  );
}
