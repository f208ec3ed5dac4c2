import { editsOfField, type Folded, foldCollection, foldVideo } from "@reelpass/shared/fold";
import { TRASH_LIFETIME } from "@reelpass/shared/time";
import type { VideoRow } from "../../platform/db/tables.ts";
import { amend, newEditsOf, type Projection } from "./amend.ts";

type TrashColumns = Pick<VideoRow, "trashId" | "purgeAt">;

/**
 * Returns a record's trash columns. Time in the trash is counted by the server's clock, from when the server
 * learns of the trashing.
 */
export function trashColumns(
  folded: Folded<{ trashId?: string | null }>,
  before: TrashColumns | undefined,
  now: number,
): TrashColumns {
  const trashId =
    folded.state === "live" ? folded.value.trashId : folded.state === "broken" && before?.trashId;
  if (!trashId) {
    return { trashId: null, purgeAt: null };
  }
  return { trashId, purgeAt: trashId === before?.trashId ? before.purgeAt : now + TRASH_LIFETIME };
}

/** Removes the records that were purged from the trash, except those that a teammate has restored meanwhile. */
export function honourPurges(projection: Projection): void {
  const { document, authors } = projection;
  const folds = { videos: foldVideo, collections: foldCollection };
  const removals = (["videos", "collections"] as const).flatMap((map) =>
    [...authors[map].keys()].flatMap((target) => {
      const purges = newEditsOf(projection, target).filter(({ set }) => set.purges);
      const folded = purges.length > 0 && folds[map](document[map].get(target), document.editsOf(target));
      const purge = purges.find(
        ({ set }) => folded && folded.state === "live" && set.purges === folded.value.trashId,
      );
      return purge
        ? [{ author: purge.author, target, set: { removed: true as const, endsStack: null } }]
        : [];
    }),
  );
  amend(projection, removals);
}

const CLOSING_FIELDS = { videos: "trashId", collections: "trashId", links: "closedBy" } as const;

/**
 * Reapplies a trashing or closing that a restore did not undo. A restore undoes only the one that its author
 * saw, so after a teammate's concurrent one the record stays trashed or closed, whichever edit is dated
 * later.
 */
export function keepUnliftedClosings(projection: Projection): void {
  const { document, authors } = projection;
  const amendments = (["videos", "collections", "links"] as const).flatMap((map) =>
    [...authors[map]].flatMap(([target, author]) => {
      const field = CLOSING_FIELDS[map];
      const edits = editsOfField(document.editsOf(target), field);
      const last = edits.at(-1);
      if (!last?.set.undoes || last.set[field]) {
        return [];
      }
      const lifted = new Set<unknown>(edits.map(({ set }) => set.undoes));
      const stored = edits.findLast(({ id }) => !authors.edits.has(id));
      const unlifted = edits.findLast(
        (edit) =>
          (edit === stored || authors.edits.has(edit.id)) && edit.set[field] && !lifted.has(edit.set[field]),
      );
      return unlifted ? [{ author, target, set: unlifted.set }] : [];
    }),
  );
  amend(projection, amendments);
}
