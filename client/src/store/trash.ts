import { inVersionOrder, stackIdOf } from "@reelpass/shared/stacks";
import { TRASH_LIFETIME } from "@reelpass/shared/time";
import { type Collection, db, isInTrash, isKept, isVideo, rowsSince, type Video } from "./database.ts";
import { enqueueEdits, write } from "./outbox.ts";
import { applyChange } from "./sharing.ts";

/** What one action moved to the trash: a collection, or one or more versions of a video. */
export interface TrashItem {
  /** The collection, or the newest of the versions. */
  target: Video | Collection;
  /** Oldest first. Empty for a collection. */
  versions: Video[];
  purgeAt: number;
}

export function trashCollection(teamId: string, collectionId: string): Promise<void> {
  return applyChange(teamId, { type: "trashCollection", collectionId });
}

/** Restores a collection, or the versions that were trashed together, given the id of any one of them. */
export function restoreFromTrash(teamId: string, id: string, reopenLinks: boolean): Promise<void> {
  return write(async () => {
    if (!isKept((await db.videos.get([teamId, id])) ?? (await db.collections.get([teamId, id])))) {
      throw new Error("It has been deleted for good.");
    }
    await applyChange(teamId, { type: "restore", id, reopenLinks });
  });
}

/** Returns when a trashed item will be deleted. Estimated from this device's edit until the server says. */
function purgeTimeOf(target: Video | Collection): number {
  const fact = isVideo(target) ? target.facts.video : target.facts.collection;
  const trashedAt = target.edits.findLast(({ set }) => set.trashId)?.at ?? target.value.createdAt;
  return (!target.waiting.includes("trash") && fact?.purgeAt) || trashedAt + TRASH_LIFETIME;
}

/** Reads a team's trash, most recently trashed first. */
export async function readTrash(teamId: string): Promise<TrashItem[]> {
  const videos = (await db.videos.orderBy("value.trashId").toArray()).filter(isKept);
  const groups = new Map<string, Video[]>();
  for (const video of inVersionOrder(videos.filter((row) => row.teamId === teamId))) {
    const key = `${video.value.trashId} ${stackIdOf(video)}`;
    groups.set(key, [...(groups.get(key) ?? []), video]);
  }
  const collections = (await rowsSince(db.collections, teamId).toArray()).filter(isKept).filter(isInTrash);
  const items = [
    ...[...groups.values()].flatMap((versions) => versions.slice(-1).map((target) => ({ target, versions }))),
    ...collections.map((target) => ({ target, versions: [] })),
  ];
  return items
    .map((item) => ({ ...item, purgeAt: purgeTimeOf(item.target) }))
    .sort((first, second) => second.purgeAt - first.purgeAt);
}

/** Deletes them for good, unless a teammate has restored them by the time that the server hears of it. */
export function purge(teamId: string, items: TrashItem[]): Promise<void> {
  return write(async () => {
    for (const { target, versions } of items) {
      const ids = (isVideo(target) ? versions : [target]).map(({ id }) => id);
      await enqueueEdits(
        teamId,
        isVideo(target) ? "videos" : "collections",
        ids,
        { purges: target.value.trashId ?? undefined },
        "Delete",
      );
      await db.transfers.bulkDelete(ids);
    }
  });
}
