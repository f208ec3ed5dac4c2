/** The containers that are accepted, by extension, each with the one ffmpeg demuxer that may read it. */
export const CONTAINERS = {
  mp4: { type: "video/mp4", demuxer: "mov" },
  m4v: { type: "video/mp4", demuxer: "mov" },
  mov: { type: "video/quicktime", demuxer: "mov" },
  "3gp": { type: "video/3gpp", demuxer: "mov" },
  "3g2": { type: "video/3gpp2", demuxer: "mov" },
  f4v: { type: "video/mp4", demuxer: "mov" },
  mj2: { type: "video/mj2", demuxer: "mov" },
  webm: { type: "video/webm", demuxer: "matroska" },
  mkv: { type: "video/x-matroska", demuxer: "matroska" },
  avi: { type: "video/x-msvideo", demuxer: "avi" },
  mts: { type: "video/mp2t", demuxer: "mpegts" },
  mpg: { type: "video/mpeg", demuxer: "mpeg" },
  ogv: { type: "video/ogg", demuxer: "ogg" },
  flv: { type: "video/x-flv", demuxer: "flv" },
  asf: { type: "video/x-ms-asf", demuxer: "asf" },
  mxf: { type: "application/mxf", demuxer: "mxf" },
  gif: { type: "image/gif", demuxer: "gif" },
  apng: { type: "image/apng", demuxer: "apng" },
  rm: { type: "application/vnd.rn-realmedia", demuxer: "rm" },
  m2v: { type: "video/mpeg", demuxer: "mpegvideo" },
  dv: { type: "video/dv", demuxer: "dv" },
  ivf: { type: "video/x-ivf", demuxer: "ivf" },
  y4m: { type: "video/x-yuv4mpeg", demuxer: "yuv4mpegpipe" },
  nut: { type: "video/x-nut", demuxer: "nut" },
  wtv: { type: "video/x-ms-wtv", demuxer: "wtv" },
} as const;

export type Container = keyof typeof CONTAINERS;

/** The first bytes, read as Latin-1, of those that file-type does not know or tell apart. */
const SIGNATURES: [start: string, container: Container][] = [
  // Whatever its first track is: the others come later in the file.
  ["OggS", "ogv"],
  ["\0\0\x01\xb3", "m2v"],
  ["\x1f\x07\0", "dv"],
  ["DKIF", "ivf"],
  ["YUV4MPEG2", "y4m"],
  ["nut/multimedia container", "nut"],
  ["\xb7\xd8\0\x207I\xda\x11", "wtv"],
];

/** How much of a file's start `recogniseContainer` needs. */
export const RECOGNITION_BYTES = 4100;

/** Detects the container from the bytes alone. Throws, saying what the file is instead, unless it is a video. */
export async function recogniseContainer(start: Uint8Array): Promise<Container> {
  // Loaded late, since the popup would otherwise wait for it.
  const { fileTypeFromBuffer } = await import("file-type");
  // The detector throws on some cut-off or malformed files. Those are refused below, like any unknown file.
  const found = await fileTypeFromBuffer(start).catch(() => undefined);
  const text = String.fromCharCode(...start.subarray(0, 32));
  const [, signed] = SIGNATURES.find(([signature]) => text.startsWith(signature)) ?? [];
  if (signed) {
    return signed;
  }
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
