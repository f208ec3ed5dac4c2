import type { Sql } from "../../platform/db/tables.ts";
import type { TeamChange } from "../../platform/db/team/change-team.ts";
import type { GuestMerge } from "./proven-browsers.ts";
import { recordWatched } from "./record-viewer.ts";

/**
 * Moves the browser's subscription to the proven address. If the address already has one, that one is kept.
 */
async function moveSubscription(sql: Sql, { from, into }: GuestMerge): Promise<void> {
  const found = await sql.selectFrom("subscribers").select("id").where("id", "in", [from, into]).execute();
  if (found.some(({ id }) => id === into)) {
    await sql.deleteFrom("subscribers").where("id", "=", from).execute();
  } else if (found.length > 0) {
    await sql.updateTable("subscribers").set({ id: into }).where("id", "=", from).execute();
    await sql.updateTable("digests").set({ readerId: into }).where("readerId", "=", from).execute();
  }
}

/** Moves a browser's visits, watched parts and subscription to the viewer who proved an address in it. */
export async function mergeViewers(change: TeamChange, merge: GuestMerge): Promise<void> {
  const { sql } = change;
  const { from, into } = merge;
  await moveSubscription(sql, merge);
  const both = await sql.selectFrom("viewers").selectAll().where("id", "in", [from, into]).execute();
  const [browser, proven] = [from, into].map((id) => both.find((viewer) => viewer.id === id));
  if (!browser || !proven) {
    return;
  }
  for (const watched of await sql.selectFrom("watched").selectAll().where("viewerId", "=", from).execute()) {
    await recordWatched(
      change,
      { viewerId: into, videoId: watched.videoId },
      {
        fraction: watched.reach,
        parts: [...watched.parts].flatMap((mark, part) => (mark === "1" ? [part] : [])),
        downloaded: watched.downloaded,
      },
    );
  }
  await sql
    .updateTable("viewers")
    .set({
      name: proven.name ?? browser.name,
      firstAt: Math.min(proven.firstAt, browser.firstAt),
      visits: proven.visits + browser.visits,
    })
    .where("id", "=", into)
    .execute();
  await sql.deleteFrom("viewers").where("id", "=", from).execute();
}
