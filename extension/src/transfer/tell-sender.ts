import { languageName } from "@reelpass/shared/language";
import { browser } from "wxt/browser";
import { isPopupOpen } from "../capture/quick-share.ts";
import { db } from "../store/database.ts";
import { updateSession } from "../store/session.ts";
import type { Transfer } from "../store/transfer.ts";

// By the time that a copy fails, its link has usually been pasted somewhere, and the popup is gone.

const told = new Map<string, string>();

async function titleOf({ teamId, videoId }: Transfer): Promise<string> {
  return (await db.videos.get([teamId, videoId]))?.value?.title ?? "A video";
}

/** Once for each cause, and only if no popup is open to show it. */
export async function tellOfFailure(transfer: Transfer, message: string): Promise<void> {
  if (told.get(transfer.videoId) === message || (await isPopupOpen())) {
    return;
  }
  told.set(transfer.videoId, message);
  await browser.notifications.create(transfer.videoId, {
    type: "basic",
    iconUrl: browser.runtime.getURL("/icon/128.png"),
    title: `Your link to “${await titleOf(transfer)}” does not play yet`,
    message,
  });
}

export async function withdrawFailure(videoId: string): Promise<void> {
  told.delete(videoId);
  await browser.notifications.clear(videoId);
}

export async function noteLostSubtitles(transfer: Transfer, language: string, cause: string): Promise<void> {
  const message = `“${await titleOf(transfer)}” is shared without its ${languageName(language)} subtitles. ${cause}`;
  await db.notices.add({ message, changes: [] });
}

export function openVideoOnClick(): void {
  browser.notifications.onClicked.addListener(async (videoId) => {
    const teamId = (await db.transfers.get(videoId))?.teamId;
    await updateSession(teamId ? { currentTeamId: teamId } : {});
    await browser.tabs.create({ url: `${browser.runtime.getURL("/library.html")}#video/${videoId}` });
  });
}
