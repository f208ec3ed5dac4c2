import type { ActivityNotification } from "@reelpass/client/engine/notify.ts";

// Notifications are shown only while a library tab is open. Pushing to a closed one would need an outside service.

export const canNotify = () => "Notification" in globalThis && "serviceWorker" in navigator;

export const allowNotifications = async () => (await Notification.requestPermission()) === "granted";

/** Shows a notification through the service worker, which a phone requires, and which handles the click. */
export async function notify({ title, body, tag, hash }: ActivityNotification): Promise<void> {
  await (await navigator.serviceWorker.ready).showNotification(title, { body, tag, data: hash });
}
