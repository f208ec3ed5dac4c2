// A write can be stored and still come to nothing, because a teammate deleted its video before it arrived.

import { shareUrl } from "@reelpass/shared/paths";
import { db, type OutboxItem } from "../store/database.ts";
import { tableOf } from "../store/outbox.ts";
import { publicUrlOf, requireSession } from "../store/session.ts";

const setBy = ({ entry }: OutboxItem) => (entry.map === "edits" ? entry.value.set : {});

/** Tells this person which of their confirmed writes had no effect. Call it once the rows are current. */
export async function reportLost(teamId: string, confirmed: OutboxItem[]): Promise<void> {
  const endedHere = new Set(
    confirmed
      .filter((item) => setBy(item).removed || setBy(item).purges || setBy(item).closedBy)
      .map(({ target }) => target),
  );
  const links = [];
  const restores = [];
  for (const item of confirmed.filter(({ target }) => !endedHere.has(target))) {
    const { table, target, entry, description } = item;
    if (entry.map === "links" && !endedHere.has(entry.value.videoId)) {
      const link = await db.links.get([teamId, target]);
      if (link?.facts.link?.removed || link?.facts.link?.isClosed) {
        links.push(`${description}: ${shareUrl(publicUrlOf(await requireSession()), entry.value.token)}`);
      }
    } else if (setBy(item).trashId === null && !(await tableOf(table).get([teamId, target]))?.value) {
      restores.push(description);
    }
  }
  if (links.length > 0) {
    const message =
      "A teammate deleted a video before your link to it reached the server. The link does not open, so tell anyone that you sent it to.";
    await db.notices.add({ message, changes: links });
  }
  if (restores.length > 0) {
    await db.notices.add({
      message: "The trash was emptied before this device was back online.",
      changes: restores,
    });
  }
}
