// Reads the rows that the rules of sharing work on.

import type { LinkState, VideoState } from "@reelpass/shared/sharing/sharing-state";
import { pinnedIdsOf, SharingState } from "@reelpass/shared/sharing/sharing-state";
import { isExpired } from "@reelpass/shared/time";
import { readInBatches } from "../../platform/db/in-batches.ts";
import type { LinkRow, Sql, TeamScope } from "../../platform/db/tables.ts";
import { VIDEO_FITNESS } from "./stacks.ts";

/** Reads videos by id or by stack, including those in the trash. */
export async function readVideoStates(
  sql: Sql,
  teamId: string,
  column: "id" | "stackId",
  values: string[],
): Promise<VideoState[]> {
  const rows = await readInBatches(values, (batch) =>
    sql
      .selectFrom("videos")
      .select(["id", "stackId", "stackedAt", "trashId", "trashedFrom", VIDEO_FITNESS.as("fitness")])
      .where("teamId", "=", teamId)
      .where(column, "in", batch)
      .where("removed", "=", 0),
  );
  return rows.map((row) => ({ ...row, fitness: Number(row.fitness) }));
}

/** Reads every video that these links could show, and those in `otherIds`. */
export async function readVideosOf(
  { sql, teamId }: TeamScope,
  links: LinkState[],
  otherIds: string[] = [],
): Promise<VideoState[]> {
  const named = links.flatMap((link) => [...pinnedIdsOf(link), link.anchorId ?? ""]);
  return [
    ...(await readVideoStates(sql, teamId, "stackId", [...links.flatMap((link) => link.stackId ?? [])])),
    ...(await readVideoStates(sql, teamId, "id", [...named, ...otherIds])),
  ];
}

export function readCollectionStates(sql: Sql, teamId: string, ids: string[]) {
  return readInBatches(ids, (batch) =>
    sql
      .selectFrom("collections")
      .select(["id", "trashId"])
      .where("teamId", "=", teamId)
      .where("id", "in", batch)
      .where("removed", "=", 0),
  );
}

function toLinkState(link: LinkRow, now: number): LinkState {
  const { id, videoId, collectionId, stackId, versions, pinnedTo, closedBy } = link;
  return {
    ...{ id, anchorId: videoId, collectionId, stackId, versions, closedBy },
    pinnedTo: pinnedTo === null ? null : JSON.parse(pinnedTo),
    isInactive: isExpired(link, now) || link.heldFor !== null || (link.problem !== null && !closedBy),
  };
}

/** These stacks with their places and links, and these collections with their links and the order of their stacks. */
export async function readSharingState(
  reader: TeamScope,
  { stackIds = [], collectionIds = [] }: { stackIds?: string[]; collectionIds?: string[] },
): Promise<SharingState> {
  const { sql, teamId, now } = reader;
  const members = await readVideoStates(sql, teamId, "stackId", stackIds);
  const linksBy = (column: "videoId" | "collectionId", values: string[]) =>
    readInBatches(values, (batch) =>
      sql
        .selectFrom("links")
        .selectAll()
        .where("teamId", "=", teamId)
        .where(column, "in", batch)
        .where("removed", "=", 0),
    );
  const placementsBy = (column: "stackId" | "collectionId", values: string[]) =>
    readInBatches(values, (batch) =>
      sql
        .selectFrom("placements")
        .select(["stackId as id", "collectionId", "position", "projectId"])
        .where("teamId", "=", teamId)
        .where(column, "in", batch),
    );
  const links = [
    ...(await linksBy(
      "videoId",
      members.map(({ id }) => id),
    )),
    ...(await linksBy("collectionId", collectionIds)),
  ].map((link) => toLinkState(link, now));
  return new SharingState({
    links,
    videos: [...members, ...(await readVideosOf(reader, links))],
    collections: await readCollectionStates(sql, teamId, [
      ...collectionIds,
      ...members.flatMap(({ trashedFrom }) => trashedFrom ?? []),
    ]),
    placements: [
      ...(await placementsBy("stackId", stackIds)),
      ...(await placementsBy("collectionId", collectionIds)),
    ],
  });
}
