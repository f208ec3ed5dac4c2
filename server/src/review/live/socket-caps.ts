// How many sockets a guest may hold to one server. A page that is refused one polls instead.

import { LIMITS } from "@reelpass/shared/limits";
import { CLOSE } from "@reelpass/shared/wire";
import type { WebSocket } from "ws";
import type { Watcher } from "./watcher.ts";

const PER_GUEST = 100;

type SocketHolder = Watcher["guest"];

/**
 * Lists the counts that a socket adds to. A guest is known by their grant, by the key that they asked for it with,
 * and by their socket's key. All three can be changed at will, so an IP address has a cap too, which fits the
 * largest audience in one office.
 */
function capsOf({ tokenHash, guestHash, viewerId, linkId, address }: SocketHolder) {
  const guestKeys = new Set([tokenHash, guestHash, viewerId ?? guestHash]);
  return [
    ...[...guestKeys].map((key) => ({ key, max: PER_GUEST, who: "guest" })),
    { key: `${linkId} ${address}`, max: 2 * LIMITS.audience, who: "IP address" },
  ];
}

export class SocketCaps {
  readonly #counts = new Map<string, number>();

  /** Counts a socket until it closes. If the guest may not open another, closes it and returns false. */
  admit(socket: WebSocket, holder: SocketHolder): boolean {
    const full = capsOf(holder).find(({ key, max }) => (this.#counts.get(key) ?? 0) >= max);
    if (full) {
      socket.close(CLOSE.overLimit, `One ${full.who} can hold at most ${full.max} sockets to a link.`);
      return false;
    }
    this.#count(holder, 1);
    socket.on("close", () => this.#count(holder, -1));
    return true;
  }

  #count(holder: SocketHolder, change: 1 | -1): void {
    for (const { key } of capsOf(holder)) {
      const count = (this.#counts.get(key) ?? 0) + change;
      if (count > 0) {
        this.#counts.set(key, count);
      } else {
        this.#counts.delete(key);
      }
    }
  }
}
