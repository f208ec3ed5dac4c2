import type { Kind } from "@reelpass/shared/kinds";
import { FITNESS, inVersionOrder } from "@reelpass/shared/stacks";
import { sql as raw } from "kysely";
import { type Param, runInBatches } from "../../platform/db/prepared.ts";
import type { Sql, VideoRow } from "../../platform/db/tables.ts";

// Queries for stacks of versions and the collections that they are in.

export const IS_LISTED = raw<boolean>`videos.removed = 0 and videos.problem is null and videos."trashId" is null`;

export const IS_IN_TRASH = raw<boolean>`videos.removed = 0 and videos."trashId" is not null`;

export const VIDEO_FITNESS = raw<number>`case
  when videos.status = 'ready' or videos."embedId" is not null then ${raw.lit(FITNESS.whole)}
  when videos.status = 'failed' then ${raw.lit(FITNESS.failed)}
  when videos."streamId" is null then ${raw.lit(FITNESS.waiting)}
  when videos.status = 'processing' then ${raw.lit(FITNESS.whole)}
  else ${raw.lit(FITNESS.arriving)} end`;

/** Selects a stack's newest watchable version, by the same rule as `newestAmong`. */
export const newestOfStack = (sql: Sql, teamId: Param<string>, stackId: Param<string>) =>
  sql
    .selectFrom("videos")
    .select("id")
    .where("teamId", "=", teamId)
    .where("stackId", "=", stackId)
    .where(IS_LISTED)
    .orderBy(VIDEO_FITNESS, "desc")
    .orderBy("stackedAt", "desc")
    .orderBy("id", "desc")
    .limit(raw.lit(1));

const versionsOfStacks = (sql: Sql, stackIds: Param<string>[], teamId: Param<string>) =>
  sql
    .selectFrom("videos")
    .select(["id", "stackId", "stackedAt", "status", "kind", VIDEO_FITNESS.as("fitness")])
    .where("teamId", "=", teamId)
    .where("stackId", "in", stackIds)
    .where(IS_LISTED);

export interface Version {
  videoId: string;
  version: number;
  stackedAt: number;
  fitness: number;
  kind: Kind;
}

/** Each stack's versions, oldest first. */
export async function readVersions(
  sql: Sql,
  teamId: string,
  members: { stackId: string }[],
): Promise<Map<string, Version[]>> {
  const stacks = new Map<string, Version[]>();
  const stackIds = [...new Set(members.map(({ stackId }) => stackId))];
  const rows = await runInBatches(sql, versionsOfStacks, stackIds, teamId);
  const stackable = rows.map((row) => ({ ...row, value: { createdAt: row.stackedAt } }));
  for (const { id, stackId, stackedAt, fitness, kind } of inVersionOrder(stackable)) {
    const versions = stacks.get(stackId) ?? [];
    versions.push({ videoId: id, version: versions.length + 1, stackedAt, fitness: Number(fitness), kind });
    stacks.set(stackId, versions);
  }
  return stacks;
}

export async function readVersionsOf(
  sql: Sql,
  { teamId, stackId }: Pick<VideoRow, "teamId" | "stackId">,
): Promise<Version[]> {
  return (await readVersions(sql, teamId, [{ stackId }])).get(stackId) ?? [];
}

export function numberOf(versions: Version[] | undefined, videoId: string): number {
  return versions?.find((each) => each.videoId === videoId)?.version ?? 1;
}

/** A collection's stacks that have a video, in its order. */
export const stacksInCollection = (
  sql: Sql,
  teamId: string | Param<string>,
  collectionId: string | Param<string>,
) =>
  sql
    .selectFrom("placements")
    .select(["stackId", "position"])
    .where("teamId", "=", teamId)
    .where("collectionId", "=", collectionId)
    .where(({ exists, selectFrom }) =>
      exists(
        selectFrom("videos")
          .select("videos.id")
          .whereRef("videos.teamId", "=", "placements.teamId")
          .whereRef("videos.stackId", "=", "placements.stackId")
          .where(IS_LISTED),
      ),
    )
    .orderBy("position")
    .orderBy("stackId");

export const videosWithPlacements = (sql: Sql) =>
  sql
    .selectFrom("videos")
    .leftJoin("placements", (join) =>
      join
        .onRef("placements.teamId", "=", "videos.teamId")
        .onRef("placements.stackId", "=", "videos.stackId"),
    );

/** Each video with the collection that its stack is in, unless that is deleted or in the trash. */
export const placedVideos = (sql: Sql) =>
  videosWithPlacements(sql)
    .leftJoin("collections", (join) =>
      join
        .onRef("collections.id", "=", "placements.collectionId")
        .onRef("collections.teamId", "=", "videos.teamId")
        .on("collections.removed", "=", raw.lit(0))
        .on("collections.trashId", "is", null),
    )
    .select("collections.id as collectionId");
