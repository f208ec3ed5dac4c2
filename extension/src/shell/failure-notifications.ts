import { browser } from "wxt/browser";
import { isPopupOpen } from "../capture/quick-share.ts";

// By the time that a copy fails, its link has usually been pasted somewhere, and the popup is gone.

const lastMessages = new Map<string, string>();

/** Shows a notification for a failed transfer, once for each message, unless the popup is open to show it. */
export async function notifyOfFailure(videoId: string, title: string, message: string): Promise<void> {
  if (lastMessages.get(videoId) === message || (await isPopupOpen())) {
    return;
  }
  lastMessages.set(videoId, message);
  await browser.notifications.create(videoId, {
    type: "basic",
    iconUrl: browser.runtime.getURL("/icon/128.png"),
    title: `Your link to “${title}” does not play yet`,
    message,
  });
}

export async function clearFailureNotification(videoId: string): Promise<void> {
  lastMessages.delete(videoId);
  await browser.notifications.clear(videoId);
}
