import type { Thread } from "@reelpass/shared/comments";
import { hasTime } from "../rounds/places.ts";

/** The nearest open thread after the selected one, or before it, going round the list's ends. */
export function nextOpen<Item extends Thread>(
  listed: Item[],
  selectedId: string | undefined,
  direction: 1 | -1,
) {
  const inOrder = direction === 1 ? listed : listed.toReversed();
  const start = inOrder.findIndex(({ id }) => id === selectedId) + 1;
  return [...inOrder.slice(start), ...inOrder.slice(0, start)].find(({ resolved }) => !resolved);
}

/** The thread that playback passed last, of those in order of time. */
export function threadAt<Item extends Thread>(byTime: Item[], seconds: number): Item | undefined {
  return byTime.findLast((thread) => thread.timestampSeconds <= seconds && hasTime(thread));
}
