import type { ShownComment } from "@reelpass/ui/review/context/review-context.ts";
import { keyOf } from "./walk.ts";

/** A guest gets the numbers of their own link's threads only. Another link's are there because the team shows them. */
const isFromThisLink = ({ isGuest, shownToAll, number }: ShownComment) =>
  isGuest && (!shownToAll || number !== undefined);

/**
 * Sorts the link's earlier threads. Those that the guest has ticked or called good are `accepted`, unless they were
 * reopened since, and the others are `unchecked`. Of these the guest is `offered` their own or, if they have written
 * none in this browser, all.
 */
export function threadsToCheck<Item extends ShownComment>(
  threads: Item[],
  acceptedKeys: ReadonlySet<string>,
) {
  const all = threads.filter(
    (thread) => thread.earlier && !thread.deleted && (thread.isMine || isFromThisLink(thread)),
  );
  // Accepting someone else's thread cannot tick it.
  const isAccepted = (thread: Item) => acceptedKeys.has(keyOf(thread)) && (thread.resolved || !thread.isMine);
  const unchecked = all.filter((thread) => !isAccepted(thread));
  const hasOwn = all.some(({ isMine }) => isMine);
  const offered = hasOwn ? unchecked.filter(({ isMine }) => isMine) : unchecked;
  return { all, accepted: all.filter(isAccepted), unchecked, offered, hasOwn };
}
