// When a link last showed each video, for retention. A version counts as shown while a link to its stack or its
// collection works, or one that is pinned to it.
//
// A link's row says when it closed, but not what it showed before its last change. So before a video, a stack's
// place or a link's scope changes, `recordLastShown` writes down what the rows say so far. Since a video's
// `shownCheckedAt`, then, the same links have covered it as do now.

import { pinnedIdsOf } from "@reelpass/shared/sharing/sharing-state";
import { LAST_INSTANT } from "@reelpass/shared/time";
import { sql as raw } from "kysely";
import { inBatches, readInBatches } from "../../platform/db/in-batches.ts";
import type { TeamScope } from "../../platform/db/tables.ts";
import { videosWithPlacements } from "./stacks.ts";

const ENDS_AT = raw<number>`coalesce("closedAt", "expiresAt", ${raw.lit(LAST_INSTANT)})`;

/** The last time at which a link works or worked, by what it covers: a collection, a stack or one version. */
async function readEnds(
  { sql, teamId }: TeamScope,
  wanted: Record<"stackId" | "videoId" | "collectionId", string[]>,
): Promise<Map<string, number>> {
  const scope = ["collectionId", "stackId", "videoId", "versions", "pinnedTo"] as const;
  const ends = new Map<string, number>();
  for (const column of ["stackId", "videoId", "collectionId"] as const) {
    const groups = await readInBatches(wanted[column], (batch) =>
      sql
        .selectFrom("links")
        .select(scope)
        .select(({ fn }) => fn.max(ENDS_AT).as("endsAt"))
        .where("teamId", "=", teamId)
        .where(column, "in", batch)
        // One that had closed or expired before it reached the server never showed anything.
        .whereRef(ENDS_AT, ">", "createdAt")
        .groupBy(scope),
    );
    for (const { collectionId, stackId, videoId, versions, pinnedTo, endsAt } of groups) {
      const pinned = () =>
        pinnedIdsOf({ anchorId: videoId, pinnedTo: pinnedTo ? JSON.parse(pinnedTo) : null });
      const keys =
        versions === "pinned"
          ? pinned().map((id) => `video ${id}`)
          : [collectionId ? `collection ${collectionId}` : `stack ${stackId}`];
      for (const key of keys) {
        ends.set(key, Math.max(ends.get(key) ?? 0, Number(endsAt)));
      }
    }
  }
  return ends;
}

/** Reads when each of the stacks' videos was last shown: now if it still is, and null if it never was. */
export async function readLastShown(reader: TeamScope, stackIds: Iterable<string>) {
  const { sql, teamId, now } = reader;
  const videos = await readInBatches(stackIds, (batch) =>
    videosWithPlacements(sql)
      .select(["id", "videos.stackId", "collectionId", "lastShownAt", "shownCheckedAt"])
      .where("videos.teamId", "=", teamId)
      .where("videos.stackId", "in", batch)
      .where("removed", "=", 0),
  );
  const ends = await readEnds(reader, {
    stackId: videos.map(({ stackId }) => stackId),
    videoId: videos.map(({ id }) => id),
    collectionId: videos.flatMap(({ collectionId }) => collectionId ?? []),
  });
  return videos.map(({ id, stackId, collectionId, lastShownAt, shownCheckedAt }) => {
    const keys = [`video ${id}`, `stack ${stackId}`, `collection ${collectionId}`];
    const endsAt = Math.max(...keys.map((key) => ends.get(key) ?? 0));
    return { id, lastShownAt: endsAt > shownCheckedAt ? Math.min(endsAt, now) : lastShownAt };
  });
}

/** Stores when these stacks' videos were last shown. Call it before changing which links cover them. */
export async function recordLastShown(reader: TeamScope, stackIds: Iterable<string>): Promise<void> {
  const byTime = new Map<number | null, string[]>();
  for (const { id, lastShownAt } of await readLastShown(reader, stackIds)) {
    const ids = byTime.get(lastShownAt) ?? [];
    ids.push(id);
    byTime.set(lastShownAt, ids);
  }
  for (const [lastShownAt, ids] of byTime) {
    for (const batch of inBatches(ids)) {
      await reader.sql
        .updateTable("videos")
        .set({ lastShownAt, shownCheckedAt: reader.now })
        .where("id", "in", batch)
        .execute();
    }
  }
}
