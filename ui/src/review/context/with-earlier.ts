import type { Thread } from "@reelpass/shared/comments";
import { atPlace, type EarlierThread } from "@reelpass/shared/rounds/earlier-threads";
import { toThreads } from "@reelpass/shared/threads";
import type { ShownComment } from "./review-context.ts";

/** Merges a version's own threads with the earlier ones, which stand at their places, into one list in order of time. */
export function withEarlier(
  own: Thread<ShownComment>[],
  earlier: EarlierThread<ShownComment>[],
): Thread<ShownComment>[] {
  const placed = earlier.map((thread): Thread<ShownComment> => {
    const { place, writtenOn, stillUrl, ...moved } = atPlace(thread);
    const { timestampSeconds, endSeconds, drawing, general, page } = thread;
    const written = { timestampSeconds, endSeconds, drawing, general, page };
    // Where no match will ever come, a thread that keeps its time keeps its drawing too, or it could not be seen at all.
    const kept = place.unmatched && moved.timestampSeconds === timestampSeconds && { drawing };
    return { ...moved, ...kept, earlier: { place, writtenOn, stillUrl, written } };
  });
  const placedIds = new Set(placed.map(({ id }) => id));
  const all = [...own.filter(({ id }) => !placedIds.has(id)), ...placed];
  return toThreads(all.flatMap(({ replies, ...root }) => [root, ...replies]));
}
