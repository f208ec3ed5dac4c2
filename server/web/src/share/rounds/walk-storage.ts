// What a browser remembers of round two: how far each version's walk has got, and which threads the guest has accepted.
import { recall, remember } from "@reelpass/ui/remember.ts";
import { NEW_WALK, type Walk } from "./walk.ts";

const walkKey = (token: string, videoId: string) => `walk:${token}:${videoId}`;
const acceptedKey = (token: string) => `accepted:${token}`;

export function loadWalk(token: string, videoId: string): Walk {
  return { ...NEW_WALK, ...JSON.parse(recall(walkKey(token, videoId)) ?? "{}") };
}

/** Stores all but the phase, so that a step always settles again after a reload. */
export function storeWalk(token: string, videoId: string, { phase: _, ...walk }: Walk): void {
  remember(walkKey(token, videoId), JSON.stringify(walk));
}

/** The keys of the threads that the guest has ticked or called good, on any version. */
export function loadAccepted(token: string): Set<string> {
  return new Set(JSON.parse(recall(acceptedKey(token)) ?? "[]"));
}

export function storeAccepted(token: string, key: string, isAccepted: boolean): void {
  const keys = loadAccepted(token);
  isAccepted ? keys.add(key) : keys.delete(key);
  remember(acceptedKey(token), JSON.stringify([...keys]));
}
