import { foldCollection } from "@reelpass/shared/fold";
import type { TeamDocument } from "@reelpass/shared/team-document";
import type { TeamChange } from "../../platform/db/team/change-team.ts";
import { type Authored, changeable, publishIfChanged, removedEarlier, stateColumns } from "./record-facts.ts";
import { readRecords, storeRecords } from "./store-records.ts";
import { trashColumns } from "./trash.ts";

/**
 * Writes the collections' rows. Returns those whose state changed, whose links must be projected again, and
 * the ids of all removed ones.
 */
export async function projectCollections(
  change: TeamChange,
  document: TeamDocument,
  collections: Authored[],
): Promise<{ changed: Authored[]; removedIds: string[] }> {
  const stored = await readRecords(change.sql, "collections", new Map(collections).keys());
  const rows = [];
  const changed: Authored[] = [];
  for (const { id, author, before, owned } of changeable(change, "collection", collections, stored)) {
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
  await storeRecords(change, "collections", rows, stored);
  const justRemoved = rows.filter((row) => row.removed).map((row) => row.id);
  return { changed, removedIds: [...justRemoved, ...removedEarlier(change, stored.values())] };
}
