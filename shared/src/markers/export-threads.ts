import type { Comment } from "../comments.ts";
import { atPlace, type EarlierFields } from "../rounds/earlier-threads.ts";
import type { Moment } from "../rounds/place.ts";
import { inThreadOrder } from "../threads.ts";

/**
 * Lists what a version's export holds, in order of time: its own threads, and the open earlier ones at their places.
 * A copy that the version holds is listed once, at its place, whether it is open or not.
 */
export function threadsForExport<Item extends Moment & Pick<Comment, "id" | "resolved" | "createdAt">>(
  own: readonly Item[],
  earlier: readonly (NoInfer<Item> & EarlierFields)[],
): (Item & { earlier?: EarlierFields })[] {
  const ownIds = new Set(own.map(({ id }) => id));
  const placed = earlier
    .filter(({ id, resolved }) => !resolved || ownIds.has(id))
    .map((thread) => {
      const { timestampSeconds, endSeconds, drawing } = atPlace(thread);
      const { place, writtenOn, stillUrl: _, ...written } = thread;
      const moment = { timestampSeconds, endSeconds, drawing: drawing ?? thread.drawing };
      return { ...(written as unknown as Item), ...moment, earlier: { place, writtenOn } };
    });
  const placedIds = new Set(placed.map(({ id }) => id));
  return inThreadOrder([...own.filter(({ id }) => !placedIds.has(id)), ...placed]);
}
