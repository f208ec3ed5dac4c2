import { reviewStageOf } from "@reelpass/shared/review-stage";
import { SharingState } from "@reelpass/shared/sharing/sharing-state";
import { readVideoStates } from "../../media/catalog/sharing-state.ts";
import { readInBatches } from "../../platform/db/in-batches.ts";
import type { TeamScope } from "../../platform/db/tables.ts";
import { countOpenThreads } from "./count-open-threads.ts";

interface Placed {
  id: string;
  stackId: string;
  collectionId: string | null;
}

/**
 * Reads enough to tell which versions of these stacks an open link shows. Links that show the same are read as one,
 * and a collection's other stacks are not read.
 */
async function readOpenSharing({ sql, teamId, now }: TeamScope, placed: Placed[]): Promise<SharingState> {
  const stackIds = placed.map(({ stackId }) => stackId);
  const videos = await readVideoStates(sql, teamId, "stackId", stackIds);
  const open = sql
    .selectFrom("links")
    .select(["videoId", "collectionId", "stackId", "versions", "pinnedTo"])
    .where("removed", "=", 0)
    .where("problem", "is", null)
    .where((link) => link("expiresAt", "is", null).or("expiresAt", ">", now));
  const links = [
    ...(await readInBatches(
      videos.map(({ id }) => id),
      (batch) => open.distinct().where("teamId", "=", teamId).where("videoId", "in", batch),
    )),
    ...(await readInBatches(
      placed.flatMap(({ collectionId }) => collectionId ?? []),
      // Given the team too, SQLite would scan all its links. Another team's link to the collection has a problem.
      (batch) => open.distinct().where("collectionId", "in", batch),
    )),
    // A link that is pinned to several videos is listed under only one, which may be in another stack.
    ...(await open
      .where("teamId", "=", teamId)
      .where("pinnedTo", "is not", null)
      .where("pinnedTo", "like", "%,%")
      .execute()),
  ];
  return new SharingState({
    videos,
    links: links.map(({ videoId, pinnedTo, ...scope }, index) => ({
      ...scope,
      id: String(index),
      anchorId: videoId,
      pinnedTo: pinnedTo === null ? null : JSON.parse(pinnedTo),
      closedBy: null,
      isInactive: false,
    })),
    placements: placed.map(({ stackId, collectionId }) => ({ id: stackId, collectionId, position: 0 })),
  });
}

/** Reads these videos' open comments and their stacks' statuses. Returns a function that gives both for one of them. */
export async function readReviewStages(scope: TeamScope, videos: Placed[]) {
  const { sql } = scope;
  const state = await readOpenSharing(scope, videos);
  const shown = new Set([...state.links.values()].flatMap((link) => state.shownBy(link)));
  const newestOf = (stackId: string) => state.versionsOf(stackId).at(-1)?.id;
  const ids = [...new Set(videos.flatMap(({ id, stackId }) => [id, newestOf(stackId) ?? id]))];
  const versionsUpTo = new Map(ids.map((id) => [id, [id]]));
  for (const stackId of new Set(videos.map((video) => video.stackId))) {
    const versionIds = state.versionsOf(stackId).map(({ id }) => id);
    for (const [position, id] of versionIds.entries()) {
      if (versionsUpTo.has(id)) {
        versionsUpTo.set(id, versionIds.slice(0, position + 1));
      }
    }
  }
  const open = await countOpenThreads(sql, versionsUpTo);
  const verdicts = await readInBatches(ids, (batch) =>
    sql
      .selectFrom("verdicts")
      .select(({ fn }) => ["videoId", "verdict", fn.countAll().as("count")])
      .where("videoId", "in", batch)
      .groupBy(["videoId", "verdict"]),
  );
  const counts = new Map([
    ...[...open].map(([videoId, count]) => [`open ${videoId}`, count] as const),
    ...verdicts.map(({ videoId, verdict, count }) => [`${verdict} ${videoId}`, Number(count)] as const),
  ]);
  return ({ id, stackId }: Placed) => {
    const newest = newestOf(stackId) ?? id;
    const review = reviewStageOf({
      approvals: counts.get(`approved ${newest}`) ?? 0,
      changeRequests: counts.get(`changesRequested ${newest}`) ?? 0,
      openComments: counts.get(`open ${newest}`) ?? 0,
      hasOpenLink: shown.has(newest),
    });
    return { openComments: counts.get(`open ${id}`) ?? 0, review };
  };
}
