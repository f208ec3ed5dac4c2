import { CaptionError, type Cue } from "@reelpass/shared/cues";
import { LIMITS } from "@reelpass/shared/limits";
import { parseCaptions } from "@reelpass/shared/parse-captions";
import type { SavedCaptions } from "@reelpass/shared/saved-captions";
import { writeWebVtt } from "@reelpass/shared/write-webvtt";
import { changeVideo, publishMedia } from "../../media/catalog/change-video.ts";
import { dropFiles, listFiles } from "../../media/catalog/files.ts";
import { fitsQuota, overQuota, quotaOf } from "../../media/catalog/quota.ts";
import { type Catalog, storeFile } from "../../media/catalog/store-file.ts";
import { readVideo } from "../../media/catalog/videos.ts";
import type { Settings } from "../../platform/config/settings.ts";
import { ApiError, notFound } from "../../platform/http/api-error.ts";

export interface CaptionNeeds extends Catalog {
  settings: Pick<Settings, "teamQuota">;
}

function readCues(file: Uint8Array, language: string): Cue[] {
  try {
    return parseCaptions(file, language);
  } catch (error) {
    throw error instanceof CaptionError ? new ApiError(400, "badCaptions", error.message) : error;
  }
}

/** Stores a video's captions in one language, replacing any earlier ones. */
export async function setCaptions(
  needs: CaptionNeeds,
  videoId: string,
  language: string,
  file: Uint8Array,
): Promise<SavedCaptions> {
  const cues = readCues(file, language);
  const content = Buffer.from(writeWebVtt(cues));
  let refusal = notFound("video");
  const isStored = await storeFile(
    needs,
    await readVideo(needs.database, videoId),
    { kind: "captions", name: language, content },
    async (change, _, size) => {
      const all = await listFiles(change.sql, videoId, "captions");
      const replaced = all.find(({ name }) => name === language);
      if (!replaced && all.length >= LIMITS.captionsPerVideo) {
        const message = `A video can have captions in ${LIMITS.captionsPerVideo} languages. Remove one first.`;
        refusal = new ApiError(409, "tooManyCaptions", message);
        return false;
      }
      const teamQuota = await quotaOf(change.sql, change.teamId, needs.settings);
      refusal = overQuota("caption file", teamQuota);
      return fitsQuota(change, teamQuota, size, replaced?.size);
    },
  );
  if (!isStored) {
    throw refusal;
  }
  return { language, cueCount: cues.length };
}

export async function removeCaptions(needs: Catalog, videoId: string, language: string): Promise<void> {
  await changeVideo(needs, await readVideo(needs.database, videoId), async (change) => {
    await dropFiles(change, (file) => file.and({ videoId, kind: "captions", name: language }));
    await publishMedia(change, videoId);
  });
}
