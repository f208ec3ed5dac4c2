import type { ActivityNotification } from "@reelpass/client/engine/notify.ts";
import { videoPlace } from "@reelpass/shared/paths";
import { browser } from "wxt/browser";

/** Shows a notification. Its id is the library route to open, since the worker may have stopped before the click. */
export async function notify({ title, body, tag, hash }: ActivityNotification): Promise<void> {
  const earlier = Object.keys(await browser.notifications.getAll()).filter((id) =>
    id.startsWith(videoPlace(tag)),
  );
  await Promise.all(earlier.map((id) => browser.notifications.clear(id)));
  await browser.notifications.create(hash, {
    type: "basic",
    iconUrl: browser.runtime.getURL("/icon/128.png"),
    title,
    message: body,
  });
}

/** Opens the library when a notification is clicked. Its id is a route or, for a failed copy, a video id. */
export function openLibraryOnClick(): void {
  browser.notifications.onClicked.addListener(async (id) => {
    await browser.tabs.create({
      url: browser.runtime.getURL("/library.html") + (id.startsWith("#") ? id : videoPlace(id)),
    });
    await browser.notifications.clear(id);
  });
}
