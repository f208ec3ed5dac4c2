// One team's sockets and writes in this process. Work is done in turns, one at a time:
// commit every waiting write in one transaction, relay it, then answer. So no client is ever
// sent, or told "saved" about, anything that is not yet in the database.

import { LIMITS } from "@reelpass/shared/limits";
import { canWrite } from "@reelpass/shared/roles";
import type { TeamDocument } from "@reelpass/shared/team-document";
import { MINUTE } from "@reelpass/shared/time";
import { CLOSE, type ClientMessage, writeSaved, writeSync } from "@reelpass/shared/wire";
import type { Logger } from "pino";
import { isFarFrom } from "../platform/config/clock.ts";
import type { Param } from "../platform/db/prepared.ts";
import type { Sql } from "../platform/db/tables.ts";
import { changeTeam } from "../platform/db/team/change-team.ts";
import { ApiError } from "../platform/http/api-error.ts";
import { answerRequest, type Request } from "./answer-request.ts";
import { type Applied, inCommits, RefusedWrite, type RouteWrite, type Write } from "./apply-writes.ts";
import { type FactSource, sendFacts } from "./fact-stream.ts";
import { MemberList } from "./member-list.ts";
import type { Peer } from "./peer.ts";
import { type StoreNeeds, storeWrites } from "./store-writes.ts";
import { TeamLog } from "./team-log.ts";

const KEEP_LOADED = MINUTE;
/** A document of this size loads in a few milliseconds, so it is not kept for devices that only connect. */
const SMALL_DOCUMENT_BYTES = 64 * 1024;
const UNLOAD_DELAY = 50;

const teamHead = (sql: Sql, teamId: Param<string>) =>
  sql.selectFrom("teams").select(["updateSeq", "factSeq"]).where("id", "=", teamId);

export interface RoomNeeds extends FactSource, StoreNeeds {
  log: Logger;
}

export class Room {
  readonly peers = new Set<Peer>();
  readonly log: TeamLog;
  readonly members: MemberList;
  #lastWorthKeeping = Number.NEGATIVE_INFINITY;
  readonly #afterWork = setTimeout(() => this.unloadIfIdle(), UNLOAD_DELAY).unref();
  #writes: Write[] = [];
  #requests: Request[] = [];
  /** The newest stored update that the peers have been sent. */
  #relayedSeq: number | undefined;
  #isTurnWanted = false;
  #running: Promise<void> | undefined;

  constructor(
    private readonly needs: RoomNeeds,
    readonly teamId: string,
  ) {
    this.log = new TeamLog(teamId);
    this.members = new MemberList(teamId);
  }

  /** Unloads the document if the room is idle, and returns whether it is. */
  unloadIfIdle(): boolean {
    const isIdle = !this.#running && isFarFrom(this.#lastWorthKeeping, this.needs.now(), KEEP_LOADED);
    if (isIdle) {
      this.log.unload();
    }
    return isIdle;
  }

  async settled(): Promise<void> {
    await this.#running;
  }

  askToSync(peer: Peer): void {
    this.#requests.push({ peer, type: "askToSync" });
    this.wake();
  }

  receive(peer: Peer, message: ClientMessage, bytes: number): void {
    if (message.type === "ignored") {
      return;
    }
    if (message.type === "stateVector") {
      peer.handshake ??= { at: this.needs.now(), stateVector: Uint8Array.from(message.stateVector) };
    }
    if (message.type === "facts") {
      // A notice may have been lost while the room was empty.
      this.members.markStale();
    }
    const last = this.#writes.at(-1);
    if (message.type !== "update") {
      this.#requests.push({ peer, ...message });
    } else if (last && "peer" in last && last.peer === peer) {
      last.updates.push(message);
    } else {
      this.#writes.push({ peer, updates: [message] });
    }
    peer.queuedBytes += bytes;
    if (peer.queuedBytes > LIMITS.messageBytes) {
      peer.socket.pause();
    }
    this.wake();
  }

  write(
    caller: RouteWrite["caller"],
    entries: RouteWrite["entries"],
    prepare?: RouteWrite["prepare"],
  ): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#writes.push({ caller, entries, prepare, resolve, reject });
      this.wake();
    });
  }

  wake(): void {
    this.#isTurnWanted = true;
    this.#running ??= this.#run();
  }

  async #run(): Promise<void> {
    // Lets the rest of the socket's chunk join the first commit.
    await Promise.resolve();
    while (this.#isTurnWanted) {
      this.#isTurnWanted = false;
      const writes = this.#writes.splice(0);
      const requests = this.#requests.splice(0);
      for (const peer of this.peers) {
        if (peer.queuedBytes > LIMITS.messageBytes) {
          peer.socket.resume();
        }
        peer.queuedBytes = 0;
      }
      try {
        for (const commit of inCommits(writes)) {
          await this.#commit(commit);
        }
        await this.#answer(requests);
      } catch (error) {
        this.#fail(writes, error);
      }
      // Lets all that has arrived meanwhile join the next commit.
      await new Promise(setImmediate);
    }
    this.#running = undefined;
    this.#afterWork.refresh();
  }

  async #open(sql: Sql, headSeq: number): Promise<TeamDocument> {
    const document = await this.log.open(sql, headSeq);
    if (this.log.bytes > SMALL_DOCUMENT_BYTES) {
      this.#lastWorthKeeping = this.needs.now();
    }
    return document;
  }

  async #commit(allWrites: Write[]): Promise<void> {
    const writes = allWrites.filter((write) => !("peer" in write && write.peer.isClosed));
    if (writes.length === 0) {
      return;
    }
    try {
      const { applied, seq, isAmended, doc } = await changeTeam(this.needs, this.teamId, async (change) =>
        storeWrites(this.needs, change, this.log, await this.#open(change.sql, change.updateSeq), writes),
      );
      if (applied.update) {
        this.#lastWorthKeeping = this.needs.now();
      }
      this.needs.writerId.recordClock(this.teamId, doc);
      // After another process's write there is a gap, and #answer relays both from the log.
      if (applied.update && this.#relayedSeq === seq - 1) {
        const [only] = writes;
        const isOneSender =
          writes.length === 1 &&
          only &&
          "peer" in only &&
          !isAmended &&
          !only.updates.some(({ isGuarded }) => isGuarded);
        this.#relay(applied.update, seq, isOneSender ? only.peer : undefined);
      }
      this.#finish(writes, applied);
    } catch (error) {
      if (!(error instanceof RefusedWrite)) {
        throw error;
      }
      this.log.unload();
      if ("peer" in error.write) {
        error.write.peer.close(error.code, error.message);
      } else {
        error.write.reject(new ApiError(413, "overLimit", error.message));
      }
      await this.#commit(writes.filter((write) => write !== error.write));
    }
  }

  #finish(writes: Write[], { senders }: Applied): void {
    for (const write of writes) {
      if ("resolve" in write) {
        write.resolve();
      }
    }
    for (const [peer, { isBehind, resyncsInRow, isUnreadable }] of senders) {
      if (isUnreadable) {
        peer.close(CLOSE.badMessage, "An update does not decode, or rests on changes that never came.");
      } else if (isBehind && canWrite(peer.role) && (!peer.isBehind || resyncsInRow !== peer.resyncsInRow)) {
        this.askToSync(peer);
      }
      peer.isBehind = isBehind;
      peer.resyncsInRow = resyncsInRow;
    }
  }

  #relay(update: Uint8Array, seq: number, sender?: Peer): void {
    const message = writeSync("update", update);
    for (const peer of this.peers) {
      if (peer !== sender) {
        peer.send(message);
      }
    }
    this.#relayedSeq = seq;
  }

  async #answer(requests: Request[]): Promise<void> {
    const { database } = this.needs;
    const head = this.peers.size > 0 ? await database.lookUp(teamHead, this.teamId) : undefined;
    if (!head) {
      this.#relayedSeq = undefined;
      return;
    }
    this.#relayedSeq ??= head.updateSeq;
    if (this.#relayedSeq < head.updateSeq) {
      for (const { seq, data } of await this.log.readUpdates(database.sql, this.#relayedSeq)) {
        this.#relay(data, seq);
      }
    }
    // An answer can be the whole document, so a run of requests for it gets one.
    const lastAsked = new Map(
      requests.filter(({ type }) => type === "stateVector").map((request) => [request.peer, request]),
    );
    for (const request of requests) {
      if (
        !request.peer.isClosed &&
        (request.type !== "stateVector" || lastAsked.get(request.peer) === request)
      ) {
        await answerRequest(this.needs, request, () => this.#open(database.sql, head.updateSeq));
      }
    }
    // Facts go first, so that a device knows of any problem with its write when it hears "saved".
    await sendFacts(this.needs, this.teamId, this.peers, head.factSeq, await this.members.read(database.sql));
    for (const peer of this.peers) {
      for (const number of peer.isBehind ? [] : peer.unconfirmed.splice(0)) {
        peer.send(writeSaved(number));
      }
    }
  }

  #fail(writes: Write[], error: unknown): void {
    this.needs.log.error({ err: error, teamId: this.teamId }, "could not sync a team");
    this.log.unload();
    for (const write of writes) {
      if ("reject" in write) {
        write.reject(error);
      }
    }
    for (const peer of this.peers) {
      peer.close(CLOSE.tryLater, "The server cannot store changes right now.");
    }
  }
}
