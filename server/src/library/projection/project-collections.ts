import { foldCollection } from "@reelpass/shared/fold";
import type { TeamDocument } from "@reelpass/shared/team-document";
import type { TeamChange } from "../../platform/db/team/change-team.ts";
import type { Authored } from "./record-facts.ts";
import { changeable, publishIfChanged, removedEarlier, stateColumns } from "./record-facts.ts";
import { storeRecords } from "./store-records.ts";
import { trashColumns } from "./trash.ts";

/** Gives the collections that have opened or closed, whose links must follow, and all that are removed. */
export async function projectCollections(
  change: TeamChange,
  document: TeamDocument,
  collections: Authored[],
): Promise<{ changed: Authored[]; removedIds: string[] }> {
  const stored = await change.sql
    .selectFrom("collections")
    .innerJoin("users", "users.id", "collections.creatorId")
    .selectAll("collections")
    .select("users.name as creatorName")
    .where(
      "collections.id",
      "in",
      collections.map(([id]) => id),
    )
    .execute();
  const storedById = new Map(stored.map((row) => [row.id, row]));
  const rows = [];
  const changed: Authored[] = [];
  for (const { id, author, before, owned } of changeable(change, "collection", collections, storedById)) {
    const folded = foldCollection(document.collections.get(id), document.editsOf(id));
    const row = {
      ...owned,
      ...stateColumns(folded),
      ...trashColumns(folded, before, change.now),
      title: folded.state === "live" ? folded.value.title : "",
    };
    rows.push(row);
    if (publishIfChanged(change, "collection", author, before, row)) {
      changed.push([id, author]);
    }
  }
  await storeRecords(change, "collections", rows, storedById);
  const justRemoved = rows.filter((row) => row.removed).map((row) => row.id);
  return { changed, removedIds: [...justRemoved, ...removedEarlier(change, stored)] };
}
