// Reading a video: its row, with the files that are served for it.

import type { MediaState, SharedVideo } from "@reelpass/shared/api";
import { CONTAINERS } from "@reelpass/shared/containers";
import { type InferResult, sql as raw } from "kysely";
import type { Database } from "../../platform/db/database.ts";
import { type Param, runPrepared } from "../../platform/db/prepared.ts";
import type { Sql, VideoRow } from "../../platform/db/tables.ts";
import { ApiError, orNotFound } from "../../platform/http/api-error.ts";

const videosWithFiles = (sql: Sql) =>
  sql
    .selectFrom("videos")
    .leftJoin("files as playable", (join) => join.on(isFileOfVideo("playable")))
    .leftJoin("files as poster", (join) => join.on(isFileOfVideo("poster")))
    .selectAll("videos")
    .select(["playable.key as playableKey", "playable.size as playableSize"])
    .select(["poster.key as posterKey", "poster.size as posterSize"]);

const videoById = (sql: Sql, id: Param<string>) => videosWithFiles(sql).where("videos.id", "=", id);

/**
 * The join condition for a video's file. Uses literals, or the query planner could not use the partial index
 * of files that are not dropped.
 */
function isFileOfVideo(kind: "playable" | "poster") {
  const column = (name: string) => raw.ref(`${kind}.${name}`);
  return raw<boolean>`${column("videoId")} = videos.id and ${column("kind")} = ${raw.lit(kind)} and ${column("state")} <> 'dropped'`;
}

export type Video = InferResult<ReturnType<typeof videoById>>[number];

/** Finds a video. Returns undefined if it does not exist or was removed. */
export async function findVideo(database: Database, videoId: string): Promise<Video | undefined> {
  const video = await database.lookUp(videoById, videoId);
  return video?.removed ? undefined : video;
}

export async function findVideoInTransaction(sql: Sql, videoId: string): Promise<Video | undefined> {
  const [video] = await runPrepared(sql, videoById, videoId);
  return video?.removed ? undefined : video;
}

export async function readVideo(database: Database, videoId: string): Promise<Video> {
  return orNotFound(await findVideo(database, videoId), "video");
}

/** Lists those of the videos that the team has. */
export async function listVideos(sql: Sql, teamId: string, videoIds: string[]): Promise<Video[]> {
  const videos = await videosWithFiles(sql).where("videos.id", "in", videoIds).execute();
  return videos.filter((video) => video.teamId === teamId && !video.removed);
}

/** Throws a 409 if the video or collection is in the trash. */
export function refuseTrashed(record: { trashId: string | null } | undefined): void {
  if (record?.trashId) {
    throw new ApiError(409, "inTrash", "That video or collection is in the trash. Restore it first.");
  }
}

export function embedOf({ embedProvider, embedId }: VideoRow): SharedVideo["embed"] {
  return embedProvider && embedId ? { provider: embedProvider, id: embedId } : null;
}

/** What the sender is told about a copy that does not match. A ready video keeps it in its `error` column. */
export function copyNoteOf({ status, error }: VideoRow): string | undefined {
  return (status === "ready" && error) || undefined;
}

export function mediaStateOf(video: VideoRow): MediaState {
  const { status, error, uploadedBytes, size, duration, width, height, frameRate } = video;
  const copyNote = copyNoteOf(video);
  return {
    status: embedOf(video) ? "ready" : status,
    error: copyNote ? null : error,
    uploadedBytes,
    size,
    duration,
    width,
    height,
    frameRate,
    startTimecode: video.startTimecode,
    soundNote: video.soundNote,
    ...(copyNote && { copyNote }),
  };
}

export const SERVED_NAMES = ["video", "original", "poster", "download"] as const;
export type ServedName = (typeof SERVED_NAMES)[number];

export interface ServedFile {
  key: string;
  size: number;
  type: string;
}

export function servedFileOf(video: Video, name: ServedName): ServedFile | undefined {
  const file = (key: string | null, size: number | null, type: string | null) =>
    key && size && type ? { key, size, type } : undefined;
  switch (name) {
    case "poster":
      return file(video.posterKey, video.posterSize, "image/jpeg");
    case "original":
      return video.status === "failed" ? undefined : file(video.uploadId, video.size, video.originalType);
    case "download":
      return file(video.uploadId, video.size, video.container && CONTAINERS[video.container].type);
    case "video":
      return video.status === "ready"
        ? file(video.playableKey ?? video.uploadId, video.playableSize ?? video.size, video.playbackType)
        : undefined;
  }
}
