import type { MediaState, SharedVideo } from "@reelpass/shared/api";
import { CONTAINERS } from "@reelpass/shared/containers";
import type { Fact } from "@reelpass/shared/facts";
import { newId } from "@reelpass/shared/ids";
import type { Database } from "../db/database.ts";
import type { Sql, VideoRow } from "../db/tables.ts";
import { notFound } from "../http/api-error.ts";
import type { Core } from "../services.ts";
import { changeTeam } from "../teams/change-team.ts";

export const VIDEO_FILE_NAMES = ["video", "poster", "download"] as const;
export type VideoFileName = (typeof VIDEO_FILE_NAMES)[number];

interface StoredFile {
  key: string;
  size: number;
  type: string;
}

/** The columns of a video that has no bytes. */
export const NO_BYTES = {
  originalKey: null,
  container: null,
  size: null,
  uploadedBytes: 0,
  playbackKey: null,
  playbackSize: null,
  playbackType: null,
} as const;

export const BYTES_GONE = {
  status: "failed",
  error: "The video's file is no longer on the server. It can be uploaded again.",
  container: null,
} as const;

const KEY_COLUMNS = ["originalKey", "playbackKey", "posterKey"] as const;

const videoById = (sql: Sql) => sql.selectFrom("videos").selectAll().where("id", "=", "");

export async function readVideo(database: Database, videoId: string): Promise<VideoRow> {
  const video = await database.lookUp(videoById, videoId);
  if (!video || video.removed) {
    throw notFound("video");
  }
  return video;
}

/** Never reused, so a key can serve as an ETag. */
export function newKey(videoId: string): string {
  return `${videoId}.${newId()}`;
}

export function keysOf(video: Partial<Pick<VideoRow, (typeof KEY_COLUMNS)[number]>>): string[] {
  return KEY_COLUMNS.flatMap((column) => video[column] ?? []);
}

export function embedOf({ embedProvider, embedId }: VideoRow): SharedVideo["embed"] {
  return embedProvider && embedId ? { provider: embedProvider, id: embedId } : null;
}

export function mediaStateOf(video: VideoRow): MediaState {
  const { status, error, uploadedBytes, size, duration, width, height, frameRate } = video;
  return {
    status: embedOf(video) ? "ready" : status,
    error,
    uploadedBytes,
    size,
    duration,
    width,
    height,
    frameRate,
  };
}

export function mediaFactOf(video: VideoRow): Fact {
  return { kind: "media", id: video.id, hasPoster: video.posterKey !== null, ...mediaStateOf(video) };
}

export function fileOf(video: VideoRow, name: VideoFileName): StoredFile | undefined {
  const file = (key: string | null, size: number | null, type: string | null) =>
    key && size && type ? { key, size, type } : undefined;
  switch (name) {
    case "poster":
      return file(video.posterKey, video.posterSize, "image/jpeg");
    case "download":
      return file(video.originalKey, video.size, video.container && CONTAINERS[video.container].type);
    case "video":
      return video.status === "ready"
        ? file(video.playbackKey ?? video.originalKey, video.playbackSize ?? video.size, video.playbackType)
        : undefined;
  }
}

/**
 * Changes a video's media columns, tells the team, and removes the files that it no longer names.
 * `decide` sees the row as it is under the team's lock, and gives undefined to leave it.
 */
export async function updateMedia(
  { database, media }: Pick<Core, "database" | "media">,
  { id, teamId }: Pick<VideoRow, "id" | "teamId">,
  decide: (
    video: VideoRow,
    sql: Sql,
  ) => Promise<Partial<VideoRow> | undefined> | Partial<VideoRow> | undefined,
): Promise<boolean> {
  const dropped = await changeTeam(database, teamId, async ({ sql, publish }) => {
    const before = await sql.selectFrom("videos").selectAll().where("id", "=", id).executeTakeFirstOrThrow();
    const changes = before.removed ? undefined : await decide(before, sql);
    if (!changes) {
      return undefined;
    }
    await sql.updateTable("videos").set(changes).where("id", "=", id).execute();
    const after = { ...before, ...changes };
    publish(mediaFactOf(after));
    return keysOf(before).filter((key) => !keysOf(after).includes(key));
  });
  await Promise.all((dropped ?? []).map((key) => media.remove(key)));
  return dropped !== undefined;
}

/** Makes the change only if the video still has the upload that the caller saw. */
export function updateUpload(core: Core, seen: VideoRow, changes: Partial<VideoRow>): Promise<boolean> {
  return updateMedia(core, seen, (video) =>
    video.originalKey === seen.originalKey && video.status === seen.status ? changes : undefined,
  );
}

export function markBytesGone(core: Core, video: VideoRow): Promise<boolean> {
  // The keys stay, in case the store is only unmounted: nothing is deleted on a guess.
  return updateUpload(core, video, BYTES_GONE);
}
