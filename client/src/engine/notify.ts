import { SECOND } from "@reelpass/shared/time";
import { liveQuery } from "dexie";
import { describeActivity } from "../store/activity.ts";
import { db } from "../store/database.ts";
import { readSession } from "../store/session.ts";
import { isAddressed } from "../store/sign-activity.ts";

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

const MOST_AT_ONCE = 5;

/** Shows one notification for each video, about its newest unread activity, and one for each mention or assignment. */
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
  const byTag = new Map([
    ...fresh.filter((item) => !isAddressed(item)).map((item) => [item.videoId, item] as const),
    ...fresh.filter(isAddressed).map((item) => [item.id, item] as const),
  ]);
  for (const [tag, item] of [...byTag].slice(-MOST_AT_ONCE)) {
    const { text, quote = "", hash } = await describeActivity(item);
    await show({ title: text, body: quote, tag, hash });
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
