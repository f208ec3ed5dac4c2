import { SECOND } from "@reelpass/shared/time";
import { liveQuery } from "dexie";
import { describeActivity } from "../store/activity.ts";
import { db } from "../store/database.ts";
import { readSession } from "../store/session.ts";

export interface ActivityNotification {
  title: string;
  body: string;
  /** A later notification with the same tag replaces this one. */
  tag: string;
  /** The library route that a click opens. */
  hash: string;
}

/** Time for an open page, here or on another device, to mark it as read. */
const NOTIFY_DELAY = SECOND;

/** Shows one notification for each video, about its newest unread activity. */
async function showUnread(show: (notification: ActivityNotification) => Promise<unknown>): Promise<void> {
  const upTo = (await readSession())?.notifiedUpTo;
  const fresh = upTo === undefined ? [] : await db.unread.filter(({ at }) => at > upTo).sortBy("at");
  const newest = fresh.at(-1);
  if (!newest) {
    return;
  }
  await db.session
    .filter(({ notifiedUpTo }) => notifiedUpTo !== undefined)
    .modify({ notifiedUpTo: newest.at });
  for (const item of [...new Map(fresh.map((each) => [each.videoId, each])).values()].slice(-5)) {
    const { text, quote = "", hash } = await describeActivity(item);
    await show({ title: text, body: quote, tag: item.videoId, hash });
  }
}

export function keepNotifying(show: (notification: ActivityNotification) => Promise<unknown>): void {
  let isWaiting = false;
  liveQuery(() => db.unread.count()).subscribe(() => {
    if (!isWaiting) {
      isWaiting = true;
      setTimeout(() => {
        isWaiting = false;
        showUnread(show).catch((error) => console.warn("A notification could not be shown", error));
      }, NOTIFY_DELAY);
    }
  });
}
