import type { ActivityNotification } from "@reelpass/client/engine/notify.ts";

// They come while a tab of the library is open. Pushing to a closed one would need an outside service.

export const canNotify = () => "Notification" in globalThis && "serviceWorker" in navigator;

export const allowNotifications = async () => (await Notification.requestPermission()) === "granted";

/** Through the service worker, which is the only way on a phone, and which takes the click. */
export async function notify({ title, body, tag, hash }: ActivityNotification): Promise<void> {
  await (await navigator.serviceWorker.ready).showNotification(title, { body, tag, data: hash });
}
