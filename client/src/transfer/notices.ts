import { languageName } from "@reelpass/shared/language";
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
