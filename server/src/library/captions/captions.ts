import { traitsOf } from "@reelpass/shared/kinds";
import { LIMITS } from "@reelpass/shared/limits";
import type { SavedCaptions } from "@reelpass/shared/saved-captions";
import { writeWebVtt } from "@reelpass/shared/write-webvtt";
import { changeVideo, publishMedia } from "../../media/catalog/change-video.ts";
import { dropFiles, listFiles } from "../../media/catalog/files.ts";
import { fitsQuota, overQuota, quotaOf } from "../../media/catalog/quota.ts";
import { type CatalogNeeds, storeFile } from "../../media/catalog/store-file.ts";
import { readVideo } from "../../media/catalog/videos.ts";
import type { Settings } from "../../platform/config/settings.ts";
import { ApiError, notFound } from "../../platform/http/api-error.ts";
import { readCues } from "./read-cues.ts";

export interface CaptionNeeds extends CatalogNeeds {
  settings: Pick<Settings, "teamQuota">;
}

/** Stores a video's captions in one language, replacing any earlier ones. */
export async function setCaptions(
  needs: CaptionNeeds,
  videoId: string,
  language: string,
  file: Uint8Array,
): Promise<SavedCaptions> {
  const video = await readVideo(needs.database, videoId);
  const { hasTime, noun } = traitsOf(video.kind);
  if (!hasTime) {
    throw new ApiError(400, "badCaptions", `This ${noun} does not play, so it cannot have captions.`);
  }
  const { cues, warnings } = await readCues(file, language, video);
  const content = Buffer.from(writeWebVtt(cues));
  let refusal = notFound("video");
  let isRetimed = false;
  const isStored = await storeFile(
    needs,
    video,
    { kind: "captions", name: language, content },
    async (change, current, size) => {
      isRetimed = current.duration !== video.duration || current.startTimecode !== video.startTimecode;
      if (isRetimed) {
        return false;
      }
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
  if (isRetimed) {
    // The video was probed meanwhile, so its cues must be checked again.
    return setCaptions(needs, videoId, language, file);
  }
  if (!isStored) {
    throw refusal;
  }
  return { language, cueCount: cues.length, ...(warnings.length > 0 && { warnings }) };
}

export async function removeCaptions(needs: CatalogNeeds, videoId: string, language: string): Promise<void> {
  await changeVideo(needs, await readVideo(needs.database, videoId), async (change) => {
    await dropFiles(change, (file) => file.and({ videoId, kind: "captions", name: language }));
    await publishMedia(change, videoId);
  });
}
