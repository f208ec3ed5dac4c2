import { canWrite } from "@reelpass/shared/roles";
import { SECOND } from "@reelpass/shared/time";
import { CLOSE, REFUSALS, writeHeartbeat } from "@reelpass/shared/wire";
import type { Notice } from "../platform/db/database.ts";
import { inBatches } from "../platform/db/in-batches.ts";
import { findAccesses } from "../platform/http/guards/device-access.ts";
import type { Peer } from "./peer.ts";
import { Room, type RoomNeeds } from "./room.ts";

/** Well inside the 30 seconds after which y-websocket drops a socket and a browser stops a worker. */
const HEARTBEAT_INTERVAL = 10 * SECOND;

/** The teams that this process has sockets or recent writes for. */
export class Rooms {
  readonly #rooms = new Map<string, Room>();
  readonly #timer = setInterval(() => this.beat(), HEARTBEAT_INTERVAL);

  constructor(private readonly needs: RoomNeeds) {
    needs.database.listen((notice) => this.#hear(notice));
  }

  of(teamId: string): Room {
    const room = this.#rooms.get(teamId) ?? new Room(this.needs, teamId);
    this.#rooms.set(teamId, room);
    return room;
  }

  count(): { sockets: number; documents: number } {
    const rooms = [...this.#rooms.values()];
    return {
      sockets: rooms.reduce((sum, room) => sum + room.peers.size, 0),
      documents: rooms.filter((room) => room.log.isLoaded).length,
    };
  }

  connectedDeviceIds(): string[] {
    return [...this.#rooms.values()].flatMap((room) => [...room.peers].map((peer) => peer.caller.deviceId));
  }

  beat(): void {
    for (const room of this.#rooms.values()) {
      if (room.unloadIfIdle() && room.peers.size === 0) {
        this.#rooms.delete(room.teamId);
      }
      for (const peer of room.peers) {
        peer.send(writeHeartbeat());
      }
    }
  }

  async close(): Promise<void> {
    clearInterval(this.#timer);
    await Promise.all([...this.#rooms.values()].map((room) => room.settled()));
    for (const room of this.#rooms.values()) {
      for (const peer of room.peers) {
        peer.close(CLOSE.tryLater, "The server is restarting.");
      }
    }
    await Promise.all([...this.#rooms.values()].map((room) => room.settled()));
    this.#rooms.clear();
  }

  #hear(notice: Notice): void {
    if (notice.type === "members") {
      this.#rooms.get(notice.teamId)?.members.markStale();
    }
    if (notice.type === "team" || notice.type === "members") {
      this.#rooms.get(notice.teamId)?.wake();
    }
    const changed = notice.type === "teamAccess" && this.#rooms.get(notice.teamId);
    if (changed) {
      void this.recheck(changed, [...changed.peers]);
    }
    if (notice.type !== "access" && notice.type !== "missed") {
      return;
    }
    for (const room of this.#rooms.values()) {
      const peers = [...room.peers].filter(
        (peer) => notice.type === "missed" || peer.caller.userId === notice.userId,
      );
      if (peers.length > 0) {
        void this.recheck(room, peers);
      }
    }
  }

  /**
   * Checks the peers' access again, closing sockets that have lost it and updating changed roles and names.
   */
  async recheck(room: Room, peers: Peer[]): Promise<void> {
    try {
      for (const batch of inBatches(peers)) {
        const accesses = await findAccesses(
          this.needs.database.sql,
          room.teamId,
          batch.map((peer) => peer.caller.deviceId),
        );
        const users = await this.needs.database.sql
          .selectFrom("users")
          .select(["id", "name"])
          .where("id", "in", [...new Set(batch.map((peer) => peer.caller.userId))])
          .execute();
        const names = new Map(users.map(({ id, name }) => [id, name]));
        for (const [index, peer] of batch.entries()) {
          peer.caller.name = names.get(peer.caller.userId) ?? peer.caller.name;
          const access = accesses[index] ?? { refusal: "notSignedIn" };
          const { role } = access;
          if (!role) {
            peer.close(REFUSALS[access.refusal].code, REFUSALS[access.refusal].reason);
          } else if (role !== peer.role) {
            peer.role = role;
            peer.needsFactsPage = true;
            if (peer.isBehind && canWrite(role)) {
              room.askToSync(peer);
            }
          }
        }
      }
      room.members.markStale();
      room.wake();
    } catch (error) {
      this.needs.log.error({ err: error }, "could not check who may stay connected");
      for (const peer of peers) {
        peer.close(CLOSE.tryLater, "The server cannot check your access right now.");
      }
    }
  }
}
