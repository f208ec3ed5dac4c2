// Handles a file that is missing while the storage is reachable. Nothing is final: a derived file is made
// again from the original, and a video whose original comes back recovers by itself.

import type { Database } from "../../platform/db/database.ts";
import type { VideoRow } from "../../platform/db/tables.ts";
import type { TeamChange, TeamWriter } from "../../platform/db/team/change-team.ts";
import { applyTransition, changeVideo, publishMedia } from "./change-video.ts";
import { dropFiles } from "./files.ts";
import { markReceivedMissing } from "./received-files.ts";
import type { CatalogNeeds } from "./store-file.ts";
import { copyNoteOf } from "./videos.ts";

export const ORIGINAL_GONE = {
  error: "The video's file is no longer on the server. It can be uploaded again.",
  container: null,
} as const;

function markMissing({ sql }: TeamChange, key: string) {
  return sql
    .updateTable("files")
    .set({ state: "missing" })
    .where((file) => file.and({ key, state: "stored" }))
    .execute();
}

/** Records that a file is gone. A received file has no video, so its caller gives an empty id. */
export async function handleMissingFile(
  writer: TeamWriter,
  video: Pick<VideoRow, "id" | "teamId">,
  key: string,
): Promise<void> {
  if (!video.id) {
    return markReceivedMissing(writer, video.teamId, key);
  }
  await changeVideo(writer, video, async (change, current) => {
    if (key === current.uploadId && current.status === "uploading") {
      await applyTransition(change, current, "abandonUpload");
    } else if (key === current.uploadId) {
      await markMissing(change, key);
      await applyTransition(change, current, "loseOriginal", ORIGINAL_GONE);
    } else {
      const file = await change.sql
        .selectFrom("files")
        .select("kind")
        .where("key", "=", key)
        .executeTakeFirst();
      if (file?.kind === "attachment") {
        // It cannot be made again, so its row waits for it to come back.
        await markMissing(change, key);
        return;
      }
      await dropFiles(change, (row) => row("key", "=", key));
      if (key === current.playableKey) {
        await applyTransition(change, current, "loseCopy");
      } else if (key === current.posterKey) {
        await publishMedia(change, current.id);
        await change.enqueue({ kind: "poster", subjectId: current.id });
      } else if (file?.kind === "thumbnails" || file?.kind === "captions") {
        await publishMedia(change, current.id);
        await (file.kind === "thumbnails" && change.enqueue({ kind: "thumbnails", subjectId: current.id }));
      }
    }
  });
}

/** Processes a video again, if it failed or its copy does not match. Returns false otherwise, or with no upload. */
export async function retryVideo(
  writer: TeamWriter,
  seen: Pick<VideoRow, "id" | "teamId">,
): Promise<boolean> {
  const hasMoved = await changeVideo(writer, seen, async (change, video) => {
    if (copyNoteOf(video)) {
      await dropFiles(change, (file) => file.and({ videoId: video.id, kind: "playable" }));
      return applyTransition(change, video, "loseCopy");
    }
    return video.uploadId !== null && applyTransition(change, video, "retry");
  });
  return hasMoved === true;
}

export async function markFileFound({ sql }: Database, key: string): Promise<void> {
  await sql
    .updateTable("files")
    .set({ state: "stored" })
    .where("key", "=", key)
    .where("state", "=", "missing")
    .execute();
}

export async function retryReturnedOriginals(catalog: CatalogNeeds): Promise<void> {
  const { database, media } = catalog;
  const missing = await database.sql.selectFrom("files").selectAll().where("state", "=", "missing").execute();
  for (const { key, kind, size, videoId, teamId } of missing) {
    if ((await media.sizeOf(key)) === size) {
      if (kind === "original") {
        await retryVideo(catalog, { id: videoId, teamId });
      }
      await markFileFound(database, key);
    }
  }
}
