// The sockets on which members' pages hear of their team's sessions. Access is checked before each list is sent,
// and not in between, so an idle socket costs no query.

import type { SessionsMessage } from "@reelpass/shared/together/messages";
import { CLOSE, REFUSALS } from "@reelpass/shared/wire";
import pLimit from "p-limit";
import type { WebSocket } from "ws";
import { inBatches } from "../../platform/db/in-batches.ts";
import { findAccesses } from "../../platform/http/guards/device-access.ts";
import { CANNOT_CHECK } from "./access.ts";
import type { TogetherNeeds } from "./needs.ts";

const MAX_UNSENT_BYTES = 1_000_000;

interface Listener {
  socket: WebSocket;
  deviceId: string;
  /** The list that it was last sent. */
  sent?: string;
}

const serialise = (message: SessionsMessage) => JSON.stringify(message);

function send({ socket }: Listener, text: string): void {
  if (socket.bufferedAmount > MAX_UNSENT_BYTES) {
    socket.terminate();
  } else {
    socket.send(text);
  }
}

export class SessionLists {
  readonly #teams = new Map<string, Set<Listener>>();
  readonly #due = new Set<string>();
  readonly #serially = pLimit(1);

  constructor(private readonly needs: TogetherNeeds) {}

  get #listeners(): Listener[] {
    return [...this.#teams.values()].flatMap((listeners) => [...listeners]);
  }

  add(socket: WebSocket, { teamId, deviceId }: { teamId: string; deviceId: string }): void {
    const listener = { socket, deviceId };
    const listeners = this.#teams.get(teamId) ?? new Set();
    this.#teams.set(teamId, listeners.add(listener));
    socket.on(
      "close",
      () => listeners.delete(listener) && listeners.size === 0 && this.#teams.delete(teamId),
    );
    this.refresh(teamId);
  }

  /** Checks a team's sockets, and sends the list to those that lack it. */
  refresh(teamId: string): void {
    if (this.#teams.has(teamId) && !this.#due.has(teamId)) {
      this.#due.add(teamId);
      void this.#serially(async () => {
        this.#due.delete(teamId);
        for (const batch of inBatches([...(this.#teams.get(teamId) ?? [])])) {
          await this.#update(teamId, batch).catch((err) => {
            this.needs.log.error({ err }, "could not list a team's sessions");
            for (const { socket } of batch) {
              socket.close(CLOSE.tryLater, CANNOT_CHECK);
            }
          });
        }
      });
    }
  }

  beat(): void {
    for (const listener of this.#listeners) {
      send(listener, serialise({ type: "heartbeat" }));
    }
  }

  async close(reason: string): Promise<void> {
    for (const { socket } of this.#listeners) {
      socket.close(CLOSE.tryLater, reason);
    }
    this.#teams.clear();
    await this.#serially(() => {});
  }

  async #update(teamId: string, listeners: Listener[]): Promise<void> {
    const { database, sessions } = this.needs;
    const list = serialise({
      type: "sessions",
      sessions: sessions.ofTeam(teamId).map((each) => each.summary),
    });
    const deviceIds = listeners.map(({ deviceId }) => deviceId);
    const accesses = await findAccesses(database.sql, teamId, deviceIds);
    for (const [index, listener] of listeners.entries()) {
      const access = accesses[index] ?? { refusal: "notSignedIn" };
      if (!access.role) {
        listener.socket.close(REFUSALS[access.refusal].code, REFUSALS[access.refusal].reason);
      } else if (listener.sent !== list) {
        listener.sent = list;
        send(listener, list);
      }
    }
  }
}
