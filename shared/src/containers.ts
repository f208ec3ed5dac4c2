import type { Kind } from "./kinds.ts";

/**
 * The containers that are accepted, by extension, each with the one ffmpeg demuxer that may read it, if any may.
 * The kind is a first guess: the server corrects it once it has read the tracks, as for an MP4 with only sound.
 */
export const CONTAINERS = {
  mp4: { kind: "video", type: "video/mp4", demuxer: "mov" },
  m4v: { kind: "video", type: "video/mp4", demuxer: "mov" },
  mov: { kind: "video", type: "video/quicktime", demuxer: "mov" },
  "3gp": { kind: "video", type: "video/3gpp", demuxer: "mov" },
  "3g2": { kind: "video", type: "video/3gpp2", demuxer: "mov" },
  f4v: { kind: "video", type: "video/mp4", demuxer: "mov" },
  mj2: { kind: "video", type: "video/mj2", demuxer: "mov" },
  webm: { kind: "video", type: "video/webm", demuxer: "matroska" },
  mkv: { kind: "video", type: "video/x-matroska", demuxer: "matroska" },
  avi: { kind: "video", type: "video/x-msvideo", demuxer: "avi" },
  mts: { kind: "video", type: "video/mp2t", demuxer: "mpegts" },
  mpg: { kind: "video", type: "video/mpeg", demuxer: "mpeg" },
  ogv: { kind: "video", type: "video/ogg", demuxer: "ogg" },
  flv: { kind: "video", type: "video/x-flv", demuxer: "flv" },
  asf: { kind: "video", type: "video/x-ms-asf", demuxer: "asf" },
  mxf: { kind: "video", type: "application/mxf", demuxer: "mxf" },
  gif: { kind: "video", type: "image/gif", demuxer: "gif" },
  apng: { kind: "video", type: "image/apng", demuxer: "apng" },
  rm: { kind: "video", type: "application/vnd.rn-realmedia", demuxer: "rm" },
  m2v: { kind: "video", type: "video/mpeg", demuxer: "mpegvideo" },
  dv: { kind: "video", type: "video/dv", demuxer: "dv" },
  ivf: { kind: "video", type: "video/x-ivf", demuxer: "ivf" },
  y4m: { kind: "video", type: "video/x-yuv4mpeg", demuxer: "yuv4mpegpipe" },
  nut: { kind: "video", type: "video/x-nut", demuxer: "nut" },
  wtv: { kind: "video", type: "video/x-ms-wtv", demuxer: "wtv" },
  wav: { kind: "audio", type: "audio/wav", demuxer: "wav" },
  aiff: { kind: "audio", type: "audio/aiff", demuxer: "aiff" },
  mp3: { kind: "audio", type: "audio/mpeg", demuxer: "mp3" },
  aac: { kind: "audio", type: "audio/aac", demuxer: "aac" },
  m4a: { kind: "audio", type: "audio/mp4", demuxer: "mov" },
  m4b: { kind: "audio", type: "audio/mp4", demuxer: "mov" },
  flac: { kind: "audio", type: "audio/flac", demuxer: "flac" },
  ogg: { kind: "audio", type: "audio/ogg", demuxer: "ogg" },
  jpg: { kind: "image", type: "image/jpeg", demuxer: "" },
  png: { kind: "image", type: "image/png", demuxer: "" },
  webp: { kind: "image", type: "image/webp", demuxer: "" },
  tif: { kind: "image", type: "image/tiff", demuxer: "" },
  avif: { kind: "image", type: "image/avif", demuxer: "" },
  heic: { kind: "image", type: "image/heic", demuxer: "" },
  // Not its own type, under which a browser would run its scripts.
  svg: { kind: "image", type: "application/octet-stream", demuxer: "" },
  pdf: { kind: "document", type: "application/pdf", demuxer: "" },
} as const satisfies Record<string, { kind: Kind; type: string; demuxer: string }>;

export type Container = keyof typeof CONTAINERS;

const OTHER_EXTENSIONS: Partial<Record<Container, string[]>> = {
  mkv: ["mka"],
  mts: ["m2ts", "ts"],
  mpg: ["mpeg"],
  asf: ["wma", "wmv"],
  aiff: ["aif", "aifc"],
  ogg: ["oga", "opus"],
  jpg: ["jpeg"],
  tif: ["tiff"],
  heic: ["heif"],
};

/** The extension for a download: the one that its title ends in, if that is true of the file, or else the usual one. */
export function extensionOf(title: string, container: Container): string {
  const name = title.trim().toLowerCase();
  return OTHER_EXTENSIONS[container]?.find((other) => name.endsWith(`.${other}`)) ?? container;
}

type Signatures = [start: string | RegExp, container: Container][];

/** The first bytes, read as Latin-1, of those that file-type does not know or tell apart. */
const SIGNATURES: Signatures = [
  ["\0\0\x01\xb3", "m2v"],
  ["\x1f\x07\0", "dv"],
  ["DKIF", "ivf"],
  ["YUV4MPEG2", "y4m"],
  ["nut/multimedia container", "nut"],
  ["\xb7\xd8\0\x207I\xda\x11", "wtv"],
  ["RF64", "wav"],
  ["BW64", "wav"],
];

/** Those that file-type gives up on: they start with padding, or what it looks for lies past the bytes that it has. */
const FALLBACK_SIGNATURES: Signatures = [
  [/^\s+%PDF-\d/, "pdf"],
  [/^\0+\xff[\xe2\xe3\xf2\xf3\xfa\xfb]/, "mp3"],
  ["\x89PNG\r\n\x1a\n", "png"],
  ["II*\0", "tif"],
  ["MM\0*", "tif"],
  ["ID3", "mp3"],
];

/** How the first packet of an Ogg track starts, if the track is sound or an index. */
const OGG_SOUND_HEADERS = ["\x01vorbis", "OpusHead", "\x7fFLAC", "Speex", "fishead"];

const SVG_START =
  /^\s*(?:(?:<\?[^>]*>|<!--(?:(?!-->).)*-->|<!DOCTYPE svg[^>[]*(?:\[[^\]]*\]\s*)?>)\s*)*<svg[\s>]/s;

const NOUNS: Record<Kind, string> = {
  video: "a video",
  audio: "a sound file",
  image: "an image",
  document: "a PDF",
};

/** How much of a file's start `recogniseContainer` needs. */
export const RECOGNITION_BYTES = 4100;

/** An Ogg file opens with one page for each track, flagged as its first, whose packet names the codec. */
function isOggSound(text: string): boolean {
  const firstPages = text.split("OggS\0\x02").slice(1);
  const packets = firstPages.map((page) => page.slice(21 + page.charCodeAt(20)));
  return (
    packets.length > 0 &&
    packets.every((packet) => OGG_SOUND_HEADERS.some((header) => packet.startsWith(header)))
  );
}

async function detect(start: Uint8Array): Promise<Container | undefined> {
  const text = String.fromCharCode(...start.subarray(0, RECOGNITION_BYTES));
  const signedAs = (signatures: Signatures) =>
    signatures.find(([first]) =>
      typeof first === "string" ? text.startsWith(first) : first.test(text),
    )?.[1];
  if (text.startsWith("OggS")) {
    return isOggSound(text) ? "ogg" : "ogv";
  }
  if (/^FORM.{4}AIF[FC]/s.test(text)) {
    return "aiff";
  }
  if (SVG_START.test(new TextDecoder().decode(start))) {
    return "svg";
  }
  // Loaded late, since the popup would otherwise wait for it.
  const { fileTypeFromBuffer } = await import("file-type");
  // The detector throws on some cut-off or malformed files, which then count as unknown.
  const found = await fileTypeFromBuffer(start).catch(() => undefined);
  const known = found && found.ext in CONTAINERS ? (found.ext as Container) : undefined;
  return signedAs(SIGNATURES) ?? (found ? known : signedAs(FALLBACK_SIGNATURES));
}

/**
 * Detects the container from the bytes alone. Throws, with a message for the sender, unless it is of one of the
 * `kinds`. Pass `KIND_NAMES` to accept them all.
 */
export async function recogniseContainer(
  start: Uint8Array,
  kinds: readonly Kind[] = ["video"],
): Promise<Container> {
  const container = await detect(start);
  if (container && kinds.includes(CONTAINERS[container].kind)) {
    return container;
  }
  if (start.length === 0) {
    throw new Error("The file is empty.");
  }
  const wanted = new Intl.ListFormat("en-GB", { type: "disjunction" }).format(
    kinds.map((kind) => NOUNS[kind]),
  );
  throw new Error(
    looksLikeWebPage(start) ? `The file is a web page, not ${wanted}.` : `The file is not ${wanted}.`,
  );
}

export function looksLikeWebPage(start: Uint8Array): boolean {
  return /^\s*<(!doctype html|html|head|body|!--|meta|script|title|h1|form)/i.test(
    new TextDecoder().decode(start),
  );
}
