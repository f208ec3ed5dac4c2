// The files that a device keeps of a video. Each id comes from a storage key, which is never reused.

import { traitsOf } from "@reelpass/shared/kinds";
import type { OfflineFile, OfflineQuality } from "@reelpass/shared/offline";
import { hasWaveform } from "../../media/catalog/describe-playback.ts";
import { pagesOf } from "../../media/catalog/page-sizes.ts";
import { type ServedFile, servedFileOf } from "../../media/catalog/videos.ts";
import { hashToken } from "../../platform/passwords/hash-token.ts";
import type { OfflineVideo } from "./offline-video.ts";

const ID_HASH_LENGTH = 22;
const EXTRA_TYPES = { captions: "text/vtt; charset=utf-8", thumbnails: "image/jpeg" };

/** A file, and where the server gets its bytes. Pages and waveforms are made again if they are missing. */
export type KeptFile = { id: string } & (
  | { role: "media" | "poster" | "thumbnails" | "captions"; stored: ServedFile; name: string }
  | { role: "page"; page: number }
  | { role: "waveform" }
);

const idOf = (role: OfflineFile["role"], key: string) => `${role}-${hashToken(key).slice(0, ID_HASH_LENGTH)}`;

function mediaOf({ video, smallerCopy }: OfflineVideo, quality: OfflineQuality): ServedFile | undefined {
  if (quality === "smaller") {
    return smallerCopy && { ...smallerCopy, type: "video/mp4" };
  }
  return traitsOf(video.kind).hasTime ? servedFileOf(video, "video") : undefined;
}

function storedAs(role: Extract<KeptFile, { stored: unknown }>["role"], stored?: ServedFile, name = "") {
  return stored ? [{ id: idOf(role, stored.key), role, stored, name }] : [];
}

/** Lists a ready video's files, with the file that plays at each of the qualities. */
export function listKeptFiles(offline: OfflineVideo, ...qualities: OfflineQuality[]): KeptFile[] {
  const { video, extras } = offline;
  const uploadId = video.uploadId ?? "";
  return [
    ...storedAs("poster", servedFileOf(video, "poster")),
    ...extras.flatMap(({ kind, key, size, name }) =>
      kind === "captions" || kind === "thumbnails"
        ? storedAs(kind, { key, size, type: EXTRA_TYPES[kind] }, name)
        : [],
    ),
    ...(hasWaveform(video) ? [{ id: idOf("waveform", uploadId), role: "waveform" } as const] : []),
    ...pagesOf(video).map(
      (_, index) => ({ id: idOf("page", `${uploadId}/${index}`), role: "page", page: index + 1 }) as const,
    ),
    ...qualities.flatMap((quality) => storedAs("media", mediaOf(offline, quality))),
  ];
}
