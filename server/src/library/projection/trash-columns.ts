import type { Folded } from "@reelpass/shared/fold";
import { foldCollection, foldVideo } from "@reelpass/shared/fold";
import { TRASH_LIFETIME } from "@reelpass/shared/time";
import type { VideoRow } from "../../platform/db/tables.ts";
import type { Projection } from "./amend.ts";
import { amend, newEditsOf } from "./amend.ts";

type TrashColumns = Pick<VideoRow, "trashId" | "purgeAt">;

/** Its time in the trash runs by the server's clock, from when the server hears of it. */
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

/** Emptying the trash removes a record only if it is still there: a teammate may have restored it meanwhile. */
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
      return purge ? [{ author: purge.author, target, set: { removed: true, endsStack: null } }] : [];
    }),
  );
  amend(projection, removals);
}
