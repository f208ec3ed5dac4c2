// The files that go into a ZIP, and what they come to.

import { extensionOf } from "@reelpass/shared/containers";
import { predictLength } from "client-zip";
import { IS_LISTED } from "../../media/catalog/stacks.ts";
import { type Param, runInBatches } from "../../platform/db/prepared.ts";
import type { Sql } from "../../platform/db/tables.ts";
import { createNamer } from "./zip-names.ts";

export interface Original {
  /** The video's. */
  id: string;
  key: string;
  name: string;
  size: number;
  modifiedAt: number;
}

const listedAmong = (sql: Sql, ids: Param<string>[], teamId: Param<string>) =>
  sql
    .selectFrom("videos")
    .select(["id", "title", "uploadId", "container", "size", "uploadedAt", "createdAt"])
    .where("id", "in", ids)
    .where("teamId", "=", teamId)
    .where(IS_LISTED);

/** Reads the originals in the order given. Leaves out embeds, uploads that are unfinished, cut off or lost, and what is in the trash. */
export async function readOriginals(
  sql: Sql,
  teamId: string,
  wanted: { videoId: string; version?: number }[],
): Promise<Original[]> {
  const ids = wanted.map(({ videoId }) => videoId);
  const videos = new Map((await runInBatches(sql, listedAmong, ids, teamId)).map((row) => [row.id, row]));
  const nameOf = createNamer();
  return wanted.flatMap(({ videoId, version }) => {
    const video = videos.get(videoId);
    return video?.uploadId && video.container && video.size
      ? {
          id: videoId,
          key: video.uploadId,
          name: nameOf({ title: video.title, extension: extensionOf(video.title, video.container), version }),
          size: video.size,
          modifiedAt: video.uploadedAt ?? video.createdAt,
        }
      : [];
  });
}

export const zipSizeOf = (originals: Original[]): number => Number(predictLength(originals));
