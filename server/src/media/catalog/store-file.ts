import { stat } from "node:fs/promises";
import type { VideoRow } from "../../platform/db/tables.ts";
import type { TeamChange, TeamWriter } from "../../platform/db/team/change-team.ts";
import { newKey } from "../../platform/storage/keys.ts";
import type { FileContent, MediaStore } from "../../platform/storage/store.ts";
import { changeVideo, publishMedia } from "./change-video.ts";
import { addFile, type NewFile, TEMPORARY_KINDS } from "./files.ts";
import type { Video } from "./videos.ts";

export interface CatalogNeeds extends TeamWriter {
  media: MediaStore;
}

/**
 * Stores a local file, or some bytes, as one of the video's, if `accept` agrees under the team's lock.
 * Returns whether it did. After a crash or an error between the two steps, the sweeper finds the file that
 * has no row.
 */
export async function storeFile(
  catalog: CatalogNeeds,
  seen: Pick<VideoRow, "id" | "teamId">,
  { content, ...file }: Pick<NewFile, "kind" | "name"> & { content: FileContent },
  accept: (change: TeamChange, video: Video, size: number) => Promise<boolean> | boolean,
): Promise<boolean> {
  const { media } = catalog;
  const key = newKey(seen.id);
  const size = typeof content === "string" ? (await stat(content)).size : content.length;
  await media.put(key, content).catch(async (error) => {
    await media.remove(key);
    throw error;
  });
  const isAccepted = await changeVideo(catalog, seen, async (change, video) => {
    if (!(await accept(change, video, size))) {
      return false;
    }
    await addFile(change, { ...file, key, size, videoId: video.id });
    if (!TEMPORARY_KINDS.includes(file.kind)) {
      await publishMedia(change, video.id);
    }
    return true;
  });
  if (!isAccepted) {
    await media.remove(key);
  }
  return isAccepted === true;
}
