import type { Playback } from "@reelpass/shared/api";
import { traitsOf } from "@reelpass/shared/kinds";
import { fileUrl } from "@reelpass/shared/routes/route-path";
import { sql as raw } from "kysely";
import type { FileRow } from "../../platform/db/file-tables.ts";
import { type Param, runPrepared } from "../../platform/db/prepared.ts";
import type { Sql } from "../../platform/db/tables.ts";
import { hashToken } from "../../platform/passwords/hash-token.ts";
import { levelsOf, pagesOf } from "./page-sizes.ts";
import { qualitiesOf, sourceOf, thumbnailGridOf } from "./source.ts";
import { type ServedName, servedFileOf, type Video } from "./videos.ts";

type Extra = Pick<FileRow, "key" | "kind" | "name">;

const extrasOfVideo = (sql: Sql, videoId: Param<string>) =>
  sql
    .selectFrom("files")
    .select(["key", "kind", "name"])
    .where("videoId", "=", videoId)
    .where("kind", "in", ["captions", "thumbnails"])
    .where("state", "<>", raw.lit("dropped"))
    .orderBy("name");

/** A video's captions and thumbnails. */
export function readExtras(sql: Sql, videoId: string): Promise<Extra[]> {
  return runPrepared(sql, extrasOfVideo, videoId);
}

export function playbackVersionOf(video: Video, extras: Extra[]): string {
  const { status, streamId, uploadId, playableKey, posterKey } = video;
  return hashToken(JSON.stringify([status, streamId, uploadId, playableKey, posterKey, extras])).slice(0, 12);
}

export function hasWaveform({ kind, status }: Video): boolean {
  return status === "ready" && !traitsOf(kind).hasPicture;
}

function describePages(video: Video, folderUrl: string): Playback["pages"] {
  return pagesOf(video).map((size, index) => {
    const url = fileUrl(folderUrl, "pages/:page", { page: String(index + 1) });
    return { url, ...size, ...(levelsOf(size).length > 0 && { tilesUrl: `${url}/tiles` }) };
  });
}

/** Describes a video's files and streams, as URLs below `folderUrl`. */
export function describePlayback(
  video: Video,
  extras: Extra[],
  folderUrl: string,
  canStream: boolean,
): Playback {
  const { streamId } = video;
  const source = sourceOf(video);
  const stream = canStream && streamId && video.status !== "failed" ? source : undefined;
  const urlOf = (name: ServedName) => (servedFileOf(video, name) ? fileUrl(folderUrl, name) : null);
  const files = (["original", "video"] as const).flatMap((name) => {
    const file = servedFileOf(video, name);
    const codecs = name === "video" && video.playbackCodecs ? `; codecs="${video.playbackCodecs}"` : "";
    const bitrate = file && video.duration ? Math.round((8 * file.size) / video.duration) : 0;
    return file ? [{ url: fileUrl(folderUrl, name), type: file.type + codecs, bitrate }] : [];
  });
  const sheet = extras.find(({ kind }) => kind === "thumbnails");
  return {
    kind: video.kind,
    ...(video.pages && video.status === "ready" && { pages: describePages(video, folderUrl) }),
    ...(hasWaveform(video) && { waveformUrl: fileUrl(folderUrl, "waveform") }),
    playbackUrl: urlOf("video"),
    posterUrl: urlOf("poster"),
    streamUrl: stream && streamId ? fileUrl(folderUrl, "stream/:streamId/master.m3u8", { streamId }) : null,
    files,
    qualities: stream ? qualitiesOf(stream) : [],
    sounds: stream?.sounds.map(({ language, title }) => ({ language, title })) ?? [],
    // The address changes with the file, so that an open page knows to fetch it again.
    captions: extras
      .filter(({ kind }) => kind === "captions")
      .map(({ name, key }) => ({
        language: name,
        url: `${fileUrl(folderUrl, "captions/:language", { language: name })}?v=${key.slice(-8)}`,
      })),
    thumbnails:
      sheet && source ? { url: fileUrl(folderUrl, "thumbnails"), ...thumbnailGridOf(source) } : null,
  };
}
