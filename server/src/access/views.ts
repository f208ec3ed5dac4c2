// What is kept of a link's audience: counts alone, with nothing about who or from where.

import type { Views } from "@reelpass/shared/facts";
import { DAY } from "@reelpass/shared/time";
import type { LinkRow } from "../db/tables.ts";
import type { TeamWriter } from "../sync/change-team.ts";
import { changeTeam, type TeamChange } from "../sync/change-team.ts";

const DAYS_KEPT = 90;

function viewsOf({ viewCount, viewStats }: LinkRow): Views {
  return {
    viewCount,
    ...(viewStats ? JSON.parse(viewStats) : { lastViewedAt: 0, days: {}, reach: Array(10).fill(0) }),
  };
}

async function store(
  { sql, publish }: TeamChange,
  id: string,
  views: Views,
  more: Partial<LinkRow> = {},
): Promise<void> {
  const { viewCount, ...stats } = views;
  await sql
    .updateTable("links")
    .set({ viewCount, viewStats: JSON.stringify(stats), ...more })
    .where("id", "=", id)
    .execute();
  publish({ kind: "views", id, ...views });
}

/** Being let in also ends a run of wrong passwords. */
export function countView(change: TeamChange, link: LinkRow): Promise<void> {
  const { now } = change;
  change.record({ type: "link.viewed", videoId: link.videoId ?? "", linkId: link.id });
  const { viewCount, days: before, reach } = viewsOf(link);
  const today = Math.floor(now / DAY);
  const days = Object.fromEntries(Object.entries(before).filter(([day]) => Number(day) > today - DAYS_KEPT));
  days[today] = (days[today] ?? 0) + 1;
  return store(
    change,
    link.id,
    { viewCount: viewCount + 1, lastViewedAt: now, days, reach },
    { wrongInRow: 0 },
  );
}

/** A grant counts once for each tenth, so no caller can cause more than ten writes. */
export function noteProgress(
  writer: TeamWriter,
  { teamId, linkId, tokenHash }: { teamId: string; linkId: string; tokenHash: string },
  fraction: number,
): Promise<void> {
  const tenths = Math.floor(fraction * 10);
  return changeTeam(writer, teamId, async (change) => {
    const { sql } = change;
    const grant = await sql
      .selectFrom("grants")
      .select("tenthsWatched")
      .where("tokenHash", "=", tokenHash)
      .executeTakeFirst();
    if (!grant || grant.tenthsWatched >= tenths) {
      return;
    }
    await sql
      .updateTable("grants")
      .set({ tenthsWatched: tenths })
      .where("tokenHash", "=", tokenHash)
      .execute();
    const views = viewsOf(
      await sql.selectFrom("links").selectAll().where("id", "=", linkId).executeTakeFirstOrThrow(),
    );
    const reach = views.reach.map(
      (count, tenth) => count + Number(tenth >= grant.tenthsWatched && tenth < tenths),
    );
    await store(change, linkId, { ...views, reach });
  });
}
