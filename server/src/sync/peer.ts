import { LIMITS } from "@reelpass/shared/limits";
import type { Role } from "@reelpass/shared/roles";
import type { TeamMember } from "@reelpass/shared/team-members";
import type { WebSocket } from "ws";
import type { Caller } from "../platform/http/guards/account-route.ts";

/** What a device's copy of the document held when its socket opened. */
export interface Handshake {
  at: number;
  stateVector: Uint8Array;
}

/** Who is writing to the team's document. */
export interface Author extends Caller {
  /** Absent for an HTTP request, which acts on the document as it is. */
  handshake?: Handshake;
}

/** One signed-in socket. */
export class Peer {
  /** The newest fact sent, or undefined for a client that has not asked for facts. */
  factSeq: number | undefined;
  /** A page of facts is due even if it is empty, for the role and time that it carries. */
  needsFactsPage = false;
  /** The list of members that it was last sent. */
  members: TeamMember[] | undefined;
  /** One of its updates was dropped, so nothing is confirmed until it has sent its whole state again. */
  isBehind = false;
  resyncsInRow = 0;
  /** The `saved` numbers that it is waiting to get back. */
  unconfirmed: number[] = [];
  handshake: Handshake | undefined;
  queuedBytes = 0;
  isClosed = false;

  constructor(
    readonly socket: WebSocket,
    readonly caller: Author,
    public role: Role,
  ) {}

  send(message: Uint8Array): void {
    // More than a whole first sync is buffered, so this client is sending requests without reading the
    // replies.
    if (this.socket.bufferedAmount > 2 * LIMITS.documentBytes) {
      this.isClosed = true;
      this.socket.terminate();
    }
    if (!this.isClosed) {
      this.socket.send(message);
    }
  }

  close(code: number, reason: string): void {
    this.isClosed = true;
    this.socket.resume();
    this.socket.close(code, reason);
  }
}
