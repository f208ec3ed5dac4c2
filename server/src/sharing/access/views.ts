// A link's view statistics. Every grant counts, whoever holds it.

import type { progressInput } from "@reelpass/shared/comments";
import type { Views } from "@reelpass/shared/facts";
import { DAY } from "@reelpass/shared/time";
import type { z } from "zod";
import type { LinkRow } from "../../platform/db/tables.ts";
import { changeTeam, type TeamChange, type TeamWriter } from "../../platform/db/team/change-team.ts";
import { recordName, recordWatched } from "../viewers/record-viewer.ts";
import type { VideoGrant } from "./shown-videos.ts";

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

/** Counts a view, and resets the link's count of consecutive wrong passwords. */
export function countView(change: TeamChange, link: LinkRow): Promise<void> {
  const { now } = change;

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

/**
 * Records how far a guest has watched. A grant counts once for each tenth of the video, so its progress
 * causes at most ten writes to the link's statistics.
 */
export function recordProgress(
  writer: TeamWriter,
  held: VideoGrant,
  progress: z.output<typeof progressInput>,
): Promise<void> {
  const { teamId, linkId, tokenHash } = held;
  const tenths = Math.floor(progress.fraction * 10);
  return changeTeam(writer, teamId, async (change) => {
    const { sql } = change;
    await recordName(change, held.viewerId, progress.name);
    await recordWatched(change, held, progress);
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
