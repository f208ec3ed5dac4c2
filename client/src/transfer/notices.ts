import { languageName } from "@reelpass/shared/language";
import { type SavedCaptions, UNCHECKED_TIMES } from "@reelpass/shared/saved-captions";
import { db } from "../store/database.ts";
import type { Transfer } from "../store/transfer.ts";

export async function titleOf({ teamId, videoId }: Transfer): Promise<string> {
  return (await db.videos.get([teamId, videoId]))?.value?.title ?? "A video";
}

export async function reportLostSubtitles(
  transfer: Transfer,
  language: string,
  cause: string,
): Promise<void> {
  const message = `“${await titleOf(transfer)}” is shared without its ${languageName(language)} subtitles. ${cause}`;
  await db.notices.add({ message, changes: [] });
}

export async function reportSubtitleWarnings(transfer: Transfer, saved: SavedCaptions): Promise<void> {
  // Subtitles are sent straight after their video, so their times are seldom checked.
  const warnings = saved.warnings?.filter((warning) => warning !== UNCHECKED_TIMES) ?? [];
  if (warnings.length > 0) {
    const message = `Check the ${languageName(saved.language)} subtitles of “${await titleOf(transfer)}”. ${warnings.join(" ")}`;
    await db.notices.add({ message, changes: [] });
  }
}
