import { foldPlacement } from "@reelpass/shared/fold";
import { ID_PATTERN } from "@reelpass/shared/ids";
import type { TeamDocument } from "@reelpass/shared/team-document";
import { recordLastShown } from "../../media/catalog/last-shown.ts";
import { inBatches, readInBatches } from "../../platform/db/in-batches.ts";
import type { Author } from "../../sync/peer.ts";
import { amend, type Projection } from "./amend.ts";

/** Returns a stack's project, collection and position. A stack whose placement is invalid is in no collection. */
export function placementOf(document: TeamDocument, stackId: string) {
  const folded = foldPlacement(undefined, document.editsOf(stackId));
  const { collectionId = null, position = 0, projectId = null } = folded.state === "live" ? folded.value : {};
  return { collectionId, position, projectId };
}

/** Removes empty stacks from their collections, so that a video that joins one later is not shown there. */
async function unfileEmptyStacks(projection: Projection, shrunk: Map<string, Author>): Promise<void> {
  const { change, document, authors } = projection;
  const filed = [...new Map([...authors.placements, ...shrunk])].filter(
    ([stackId]) => ID_PATTERN.test(stackId) && placementOf(document, stackId).collectionId,
  );
  const videos = await readInBatches(new Map(filed).keys(), (batch) =>
    change.sql
      .selectFrom("videos")
      .select(["stackId", "removed", "trashId"])
      .where("teamId", "=", change.teamId)
      .where("stackId", "in", batch),
  );
  const known = new Set([...shrunk.keys(), ...videos.map(({ stackId }) => stackId)]);
  const live = new Set(
    videos.filter(({ removed, trashId }) => !removed && !trashId).map(({ stackId }) => stackId),
  );
  amend(
    projection,
    filed
      .filter(([stackId]) => known.has(stackId) && !live.has(stackId))
      .map(([target, author]) => ({ author, target, set: { collectionId: null } })),
  );
}

/** Writes each touched stack's placement. Call it once the videos' rows are written. */
export async function projectPlacements(projection: Projection, shrunk: Map<string, Author>): Promise<void> {
  await unfileEmptyStacks(projection, shrunk);
  const { change, document, authors } = projection;
  const { sql, teamId } = change;
  for (const stackIds of inBatches([...authors.placements.keys()].filter((id) => ID_PATTERN.test(id)))) {
    const rows = stackIds.map((stackId) => ({ teamId, stackId, ...placementOf(document, stackId) }));
    const stored = await sql
      .selectFrom("placements")
      .select(["stackId", "collectionId"])
      .where("teamId", "=", teamId)
      .where("stackId", "in", stackIds)
      .execute();
    const before = new Map(stored.map((row) => [row.stackId, row.collectionId]));
    await recordLastShown(
      change,
      rows.filter((row) => row.collectionId !== (before.get(row.stackId) ?? null)).map((row) => row.stackId),
    );
    await sql
      .insertInto("placements")
      .values(rows)
      .onConflict((conflict) =>
        conflict.columns(["teamId", "stackId"]).doUpdateSet(({ ref }) => ({
          collectionId: ref("excluded.collectionId"),
          position: ref("excluded.position"),
          projectId: ref("excluded.projectId"),
        })),
      )
      .execute();
  }
}
