// A summary of the stacks behind a link, read with one query. Comparing two shows which stacks to read in full.

import { IS_LISTED, VIDEO_FITNESS } from "../../media/catalog/stacks.ts";
import type { Sql } from "../../platform/db/tables.ts";
import { type LinkScope, pinnedVideoIds } from "../../sharing/access/shown-videos.ts";

export interface Outline {
  /** A signature of each stack's versions, by stack id, in the collection's order. */
  stacks: Map<string, string>;
  /** Each version's stack id. */
  stackOf: Map<string, string>;
}

export const EMPTY_OUTLINE: Outline = { stacks: new Map(), stackOf: new Map() };

function versionsBehind(sql: Sql, link: LinkScope) {
  const versions = sql
    .selectFrom("videos")
    .select(["videos.id", "videos.stackId", "stackedAt", "title", "embedProvider", "embedId"])
    .select(VIDEO_FITNESS.as("fitness"))
    .where("videos.teamId", "=", link.teamId)
    .where(IS_LISTED);
  if (link.versions === "pinned") {
    const pinned = sql.selectFrom("videos").select("stackId").where("id", "in", pinnedVideoIds(link));
    return versions.where("videos.stackId", "in", pinned);
  }
  if (!link.collectionId) {
    return versions.where("videos.stackId", "=", link.stackId);
  }
  return versions
    .innerJoin("placements", (join) =>
      join
        .onRef("placements.teamId", "=", "videos.teamId")
        .onRef("placements.stackId", "=", "videos.stackId"),
    )
    .where("collectionId", "=", link.collectionId)
    .orderBy("position")
    .orderBy("placements.stackId");
}

async function readOutline(sql: Sql, link: LinkScope): Promise<Outline> {
  const outline: Outline = { stacks: new Map(), stackOf: new Map() };
  for (const { stackId, ...version } of await versionsBehind(sql, link).orderBy("videos.id").execute()) {
    outline.stacks.set(stackId, (outline.stacks.get(stackId) ?? "") + JSON.stringify(Object.values(version)));
    outline.stackOf.set(version.id, stackId);
  }
  return outline;
}

export type ReadOutline = (link: LinkScope) => Promise<Outline>;

/** Makes a reader for one round of updates, in which links to the same videos share one read. */
export function createOutlineReader(sql: Sql): ReadOutline {
  const outlines = new Map<string, Promise<Outline>>();
  return (link) => {
    const key = String(link.versions === "pinned" ? pinnedVideoIds(link) : [link.collectionId, link.stackId]);
    const outline = outlines.get(key) ?? readOutline(sql, link);
    outlines.set(key, outline);
    return outline;
  };
}

/** Lists the stacks that were added, removed or changed. Their order is not compared. */
export function changedStacks(before: Outline, after: Outline): string[] {
  return [
    ...[...after.stacks.keys()].filter((id) => before.stacks.get(id) !== after.stacks.get(id)),
    ...[...before.stacks.keys()].filter((id) => !after.stacks.has(id)),
  ];
}
