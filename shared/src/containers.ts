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

export async function recogniseContainer(start: Uint8Array): Promise<Container | undefined> {
  const found = await fileTypeFromBuffer(start).catch(() => undefined);
  return found && found.ext in CONTAINERS ? (found.ext as Container) : undefined;
}

export function looksLikeWebPage(start: Uint8Array): boolean {
  return /^\s*<(!doctype html|html|head|body|!--|meta|script|title|h1|form)/i.test(
    new TextDecoder().decode(start),
  );
}
