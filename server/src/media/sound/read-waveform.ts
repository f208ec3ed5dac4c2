import { SECOND } from "@reelpass/shared/time";
import { isQueued, waitForJob } from "../../platform/jobs/queue.ts";
import { MissingFileError, readBytes } from "../../platform/storage/store.ts";
import { changeVideo } from "../catalog/change-video.ts";
import { findFile } from "../catalog/files.ts";
import { handleMissingFile } from "../catalog/missing-files.ts";
import type { CatalogNeeds } from "../catalog/store-file.ts";
import type { Video } from "../catalog/videos.ts";

const LONGEST_WAIT = 15 * SECOND;

async function readStored(needs: CatalogNeeds, video: Video): Promise<Buffer | undefined> {
  const file = await findFile(needs.database, video.id, "waveform");
  try {
    return file && (await readBytes(needs.media, file.key, 0, file.size - 1));
  } catch (error) {
    await (file && error instanceof MissingFileError
      ? handleMissingFile(needs, video, file.key)
      : Promise.reject(error));
    return undefined;
  }
}

/** Reads a ready sound's peaks. If they are lost, it has them made again, and waits a while for that. */
export async function readWaveform(needs: CatalogNeeds, video: Video): Promise<Buffer | undefined> {
  const stored = await readStored(needs, video);
  if (stored) {
    return stored;
  }
  const job = { kind: "thumbnails", subjectId: video.id } as const;
  await changeVideo(needs, video, async (change) => (await isQueued(change.sql, job)) || change.enqueue(job));
  await waitForJob(needs.database, job, LONGEST_WAIT);
  return readStored(needs, video);
}
