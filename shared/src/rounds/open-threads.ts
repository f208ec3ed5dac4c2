// Apart from earlier-threads.ts, so that threads can be counted without loading zod.

import type { Comment } from "../comments.ts";
import type { Kind } from "../kinds.ts";

export type Root = Pick<Comment, "id" | "copiedFrom">;
type WrittenOn = { videoId: string; version: number; kind?: Kind };

export interface VersionThreads<Item> {
  videoId: string;
  version: number;
  /** A video by default. */
  kind?: Kind;
  threads: readonly Item[];
}

/** Returns one thread for each original: its copy on the newest version that has one, or else itself. */
export function newestCopies<Item extends Root>(versions: readonly VersionThreads<Item>[]) {
  const byId = new Map(versions.map((each) => [each.videoId, each]));
  const newest = new Map<string, { thread: Item; writtenOn: WrittenOn }>();
  for (const holder of versions) {
    for (const thread of holder.threads) {
      const { videoId: originId = holder.videoId, commentId = thread.id } = thread.copiedFrom ?? {};
      const origin = byId.get(originId);
      // A copy whose origin is gone, or comes later, counts as written where it is.
      const {
        videoId,
        version,
        kind = "video",
      } = origin && origin.version <= holder.version ? origin : holder;
      const writtenOn = { videoId, version, ...(kind !== "video" && { kind }) };
      newest.set(commentId, { thread, writtenOn });
    }
  }
  return [...newest.values()];
}

/**
 * Returns the open threads of the last of these versions: its own and the earlier ones, with each thread and its
 * copies counted once. Pass resolved threads too, since a resolved copy closes its original. No map is needed.
 */
export function openThreads<Item extends Root & { resolved: boolean | number; deleted: boolean | number }>(
  versions: readonly VersionThreads<Item>[],
): Item[] {
  return newestCopies(versions).flatMap(({ thread }) => (thread.resolved || thread.deleted ? [] : [thread]));
}
