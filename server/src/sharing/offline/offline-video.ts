// Whether a video can be kept offline, and at which qualities.

import { traitsOf } from "@reelpass/shared/kinds";
import type { OfflineObstacle } from "@reelpass/shared/offline";
import { sql as raw } from "kysely";
import { estimateSmallerCopy } from "../../media/catalog/smaller-copy.ts";
import { embedOf, listVideos, servedFileOf, type Video } from "../../media/catalog/videos.ts";
import type { FfmpegFinder } from "../../media/ffmpeg/find-ffmpeg.ts";
import type { FileRow } from "../../platform/db/file-tables.ts";
import type { Sql } from "../../platform/db/tables.ts";

/** A smaller copy is offered if it takes at most this share of the full file's room. */
const WORTHWHILE_SHARE = 0.7;

export interface OfflineVideo {
  video: Video;
  /** Its captions and thumbnails, by name. */
  extras: FileRow[];
  smallerCopy?: FileRow;
}

/** Reads those of the videos that the team has, by id. */
export async function readOfflineVideos(
  sql: Sql,
  teamId: string,
  videoIds: string[],
): Promise<Map<string, OfflineVideo>> {
  if (videoIds.length === 0) {
    return new Map();
  }
  const videos = await listVideos(sql, teamId, videoIds);
  const files = await sql
    .selectFrom("files")
    .selectAll()
    .where("videoId", "in", videoIds)
    .where("kind", "in", ["captions", "thumbnails", "smaller"])
    .where("state", "<>", raw.lit("dropped"))
    .orderBy("name")
    .execute();
  const found = new Map<string, OfflineVideo>(videos.map((video) => [video.id, { video, extras: [] }]));
  for (const file of files) {
    const offline = found.get(file.videoId);
    if (offline && file.kind === "smaller") {
      offline.smallerCopy = file;
    } else {
      offline?.extras.push(file);
    }
  }
  return found;
}

export const OBSTACLES = {
  gone: "This video has been deleted.",
  inTrash: "This video is in the trash.",
  embed: "This video plays from another site, so it needs a connection.",
  uploading: "This video is still uploading.",
  processing: "The server is still preparing this video.",
  failed: "This video cannot be played.",
  noFile: "The server has no file of this video that this device could play offline.",
} satisfies Partial<Record<OfflineObstacle["reason"], string>>;

export function unavailable(reason: OfflineObstacle["reason"], message: string) {
  return { status: "unavailable", reason, message } as const;
}

function reasonAgainst(video: Video): keyof typeof OBSTACLES | undefined {
  if (video.trashId) {
    return "inTrash";
  }
  if (embedOf(video)) {
    return "embed";
  }
  if (video.status !== "ready") {
    return video.status;
  }
  return traitsOf(video.kind).hasTime && !servedFileOf(video, "video") ? "noFile" : undefined;
}

/** Says why a video cannot be kept. Returns undefined if it can. */
export function obstacleOf(video: Video) {
  const reason = reasonAgainst(video);
  return reason && unavailable(reason, (reason === "failed" && video.error) || OBSTACLES[reason]);
}

export async function canEncode(finder: FfmpegFinder): Promise<boolean> {
  const ffmpeg = await finder.find();
  return Boolean(ffmpeg?.encoder && ffmpeg.ffprobe);
}

/** The smaller copy that the server has or could make. Its worth goes by the estimate, so making it never changes that. */
export function smallerOfferOf({ video, smallerCopy }: OfflineVideo, hasEncoder: boolean) {
  const estimate = estimateSmallerCopy(video);
  const full = servedFileOf(video, "video");
  return estimate && full && (smallerCopy || hasEncoder)
    ? { bytes: smallerCopy?.size ?? estimate, isWorthwhile: estimate <= WORTHWHILE_SHARE * full.size }
    : undefined;
}
