import { reviewStageOf } from "@reelpass/shared/review-stage";
import { readSharingState } from "../../media/catalog/sharing-state.ts";
import { readInBatches } from "../../platform/db/in-batches.ts";
import type { TeamScope } from "../../platform/db/tables.ts";

interface Placed {
  id: string;
  stackId: string;
  collectionId: string | null;
}

/** Reads these videos' open comments and their stacks' statuses. Returns a function that gives both for one of them. */
export async function readReviewStages(scope: TeamScope, videos: Placed[]) {
  const { sql } = scope;
  const stackIds = [...new Set(videos.map(({ stackId }) => stackId))];
  const collectionIds = [...new Set(videos.flatMap(({ collectionId }) => collectionId ?? []))];
  const state = await readSharingState(scope, { stackIds, collectionIds });
  const shown = new Set([...state.links.values()].flatMap((link) => state.shownBy(link)));
  const newestOf = (stackId: string) => state.versionsOf(stackId).at(-1)?.id;
  const ids = [...new Set(videos.flatMap(({ id, stackId }) => [id, newestOf(stackId) ?? id]))];
  const comments = await readInBatches(ids, (batch) =>
    sql
      .selectFrom("comments")
      .select(({ fn }) => ["videoId", fn.countAll().as("count")])
      .where("videoId", "in", batch)
      .where("parentId", "is", null)
      .where((comment) => comment.and({ deleted: 0, resolved: 0 }))
      .groupBy("videoId"),
  );
  const verdicts = await readInBatches(ids, (batch) =>
    sql
      .selectFrom("verdicts")
      .select(({ fn }) => ["videoId", "verdict", fn.countAll().as("count")])
      .where("videoId", "in", batch)
      .groupBy(["videoId", "verdict"]),
  );
  const counts = new Map([
    ...comments.map(({ videoId, count }) => [`open ${videoId}`, Number(count)] as const),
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
