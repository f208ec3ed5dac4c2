import type { LiveMessage } from "@reelpass/shared/live";
import type { Invitation } from "@reelpass/shared/together/messages";
import type { Logger } from "pino";
import type { WebSocket } from "ws";
import type { Holder } from "../../platform/http/guest-limits.ts";
import type { GrantNeeds } from "../../sharing/access/grant-route.ts";
import type { Guest } from "../comments/guest-comments.ts";
import type { ChangeNeeds } from "../comments/read-changes.ts";

const MAX_UNSENT_BYTES = 8_000_000;

export interface LiveNeeds extends GrantNeeds, ChangeNeeds {
  log: Logger;
  /** The sessions of watching together, to which pages are invited. */
  sessions: {
    ofLink(linkId: string): { invitation: Invitation } | undefined;
    on(event: "listed", listener: (teamId: string) => void): void;
  };
}

/** An open page's socket. */
export interface Watcher {
  socket: WebSocket;
  guest: Pick<Guest, "tokenHash" | "guestHash" | "viewerId" | "linkId" | "teamId" | "email"> & Holder;
  /** The video that it is about. Without one, it follows the link's newest version, or only a collection's list. */
  wanted: string | undefined;
  /** Whether it has asked for `videoChanges` in place of every list after the first. */
  wantsChanges: boolean;
  /** Whether it has asked to be told when the earlier threads or the cut maps change. */
  wantsEarlier: boolean;
  /** Whether it has asked to be told of its link's session of watching together. */
  wantsInvitation: boolean;
  /** The invitation that it was last sent, as JSON. */
  invitation?: string;
  /** A hash of the video that it was last sent, or undefined if it has been sent none. */
  videoState?: string;
  /** The version of the collection's list that it was last sent. */
  listVersion?: number;
}

/** Serialises a message once, for many sockets. */
export function toFrame(message: LiveMessage): Buffer {
  return Buffer.from(JSON.stringify(message));
}

/** Sends a message, which may be serialised already. Drops a socket that has too much unsent data. */
export function sendLive({ socket }: Watcher, message: LiveMessage | Buffer): void {
  if (socket.bufferedAmount > MAX_UNSENT_BYTES) {
    socket.terminate();
  } else {
    socket.send(Buffer.isBuffer(message) ? message : JSON.stringify(message), { binary: false });
  }
}
