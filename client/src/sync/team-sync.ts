// One team's Y.Doc and socket.
// The document only ever holds what the server has committed. Outbox entries are sent a batch at a time, as an
// update that is made beside it, and stay in the outbox until they have come back. So whatever is killed, copied
// or run twice, nothing exists under this device's client id but what the server has accepted in turn.

import type { FactsPage } from "@reelpass/shared/facts";
import { isCleanUp } from "@reelpass/shared/fold";
import { newClientId } from "@reelpass/shared/ids";
import { canWrite, type Role } from "@reelpass/shared/roles";
import { TeamDocument } from "@reelpass/shared/team-document";
import {
  BEARER_PROTOCOL_PREFIX,
  CLOSE,
  MESSAGE,
  REFUSALS,
  readFactsPage,
  readSaved,
  SYNC_PROTOCOL,
  writeFactsRequest,
  writeGuardedUpdate,
  writeSaved,
  writeSync,
} from "@reelpass/shared/wire";
import pLimit from "p-limit";
import { WebsocketProvider } from "y-websocket";
import * as Y from "yjs";
import { betweenTransactions, db, type OutboxItem, type Session, type Team } from "../store/database.ts";
import { dropToken, forgetTeam, readSession, serverSupports, updateSession } from "../store/session.ts";
import { BlockedSocketDetector } from "./blocked-sockets.ts";
import { checkpoint, emptyCheckpoint } from "./mirror.ts";

/** Far below the limit on one message, even if every entry is as long as it can be. */
const BATCH_SIZE = 1000;
const MAX_BACKOFF = 5000;
/** A line that hangs fails no handshake for minutes. After this long the team counts as offline, and the try goes on. */
const HANDSHAKE_TIME = 5000;

export class TeamSync {
  #document = new TeamDocument();
  #provider: WebsocketProvider | undefined;
  #pending = emptyCheckpoint();
  #cursor = "";
  /** Known once this connection's facts have caught up. */
  #role: Role | undefined;
  /** The items that are sent but not confirmed. An empty batch asks to confirm what the handshake sent. */
  #batch: OutboxItem[] | undefined;
  #lastRequestId = 0;
  /** The client id and unconfirmed update, for a server with no guarded updates. An unknown outcome retires the id. */
  #unguarded: { clientId: number; update?: Uint8Array } = { clientId: newClientId() };
  #steps = pLimit(1);
  #isStopped = false;

  constructor(
    private readonly session: Session,
    private readonly teamId: string,
  ) {
    this.#enqueueStep(() => this.#connect());
  }

  /** Sends whatever is in the outbox. */
  push(): void {
    this.#enqueueStep(() => this.#advance());
  }

  /** Resolves when the step that is under way has ended. Those that wait are skipped. */
  stop(): Promise<void> {
    this.#isStopped = true;
    this.#disconnect();
    return this.#steps(() => undefined);
  }

  #enqueueStep(step: () => Promise<unknown>): void {
    this.#steps(() => this.#runStep(step)).catch(console.error);
  }

  async #runStep(step: () => Promise<unknown>): Promise<void> {
    if (this.#isStopped) {
      return;
    }
    try {
      await step();
    } catch (error) {
      this.#disconnect();
      await this.#updateTeam({
        stuckBecause: `This device could not store the team's list: ${(error as Error).message}`,
      });
    }
  }

  async #updateTeam(changes: Partial<Team>): Promise<void> {
    await db.teams.update(this.teamId, changes);
  }

  async #markSocketsBlocked(areSocketsBlocked: boolean): Promise<void> {
    await db.teams
      .where({ id: this.teamId })
      .filter((team) => Boolean(team.areSocketsBlocked) !== areSocketsBlocked)
      .modify({ areSocketsBlocked });
  }

  #disconnect(): void {
    const provider = this.#provider;
    this.#provider = undefined;
    provider?.destroy();
    provider?.awareness.destroy();
    this.#role = undefined;
  }

  /** Disconnects and reloads the document from IndexedDB, discarding anything that is not stored. */
  async #reload(): Promise<void> {
    this.#disconnect();
    const updates = await db.updates.where({ teamId: this.teamId }).toArray();
    const team = await db.teams.get(this.teamId);
    this.#cursor = team?.factsCursor ?? "";
    this.#document = await betweenTransactions(() => new TeamDocument(updates.map(({ data }) => data)));
    this.#pending = emptyCheckpoint();
    this.#batch = undefined;
    if (team?.hasStaleRows) {
      this.#document.touchAll();
      await checkpoint(this.teamId, this.#document, emptyCheckpoint());
      await this.#updateTeam({ hasStaleRows: false });
    }
  }

  async #connect(): Promise<void> {
    await this.#reload();
    if (this.#isStopped) {
      return;
    }
    const { serverUrl, deviceToken } = this.session;
    const { doc } = this.#document;
    const provider = new WebsocketProvider(`${serverUrl.replace(/^http/, "ws")}/sync`, this.teamId, doc, {
      protocols: [SYNC_PROTOCOL, BEARER_PROTOCOL_PREFIX + deviceToken],
      disableBc: true,
      maxBackoffTime: MAX_BACKOFF,
    });
    this.#provider = provider;
    provider.awareness.setLocalState(null);
    provider.messageHandlers[MESSAGE.facts] = (_, decoder) => this.#onFacts(readFactsPage(decoder));
    provider.messageHandlers[MESSAGE.saved] = (_, decoder) => this.#onSaved(readSaved(decoder));
    doc.on("update", (update) => {
      this.#pending.updates.push(update);
      this.push();
    });
    provider.on("sync", (isSynced) => {
      if (isSynced) {
        this.#unguarded = this.#unguarded.update ? { clientId: newClientId() } : this.#unguarded;
        provider.ws?.send(writeFactsRequest(this.#cursor));
        this.#requestConfirmation(this.#batch ?? []);
      }
    });
    const detector = new BlockedSocketDetector(serverUrl, (isBlocked) =>
      this.#enqueueStep(() => this.#markSocketsBlocked(isBlocked)),
    );
    const overdue = setTimeout(() => {
      if (provider === this.#provider) {
        this.#enqueueStep(() => this.#updateTeam({ connection: "offline" }));
      }
    }, HANDSHAKE_TIME);
    provider.on("status", ({ status }) => {
      if (status === "connected") {
        clearTimeout(overdue);
        detector.onOpened();
      }
    });
    provider.on("connection-close", () => {
      if (provider === this.#provider) {
        if (!provider.wsconnected) {
          void detector.onHandshakeFailed();
        }
        this.#role = undefined;
        this.#enqueueStep(() => this.#updateTeam({ connection: "offline" }));
      }
    });
    provider.on("closed", ({ code, reason }) => this.#enqueueStep(() => this.#onRefused(code, reason)));
  }

  #requestConfirmation(batch: OutboxItem[]): void {
    this.#batch = batch;
    this.#lastRequestId += 1;
    if (this.#provider?.synced) {
      this.#provider.ws?.send(writeSaved(this.#lastRequestId));
    }
  }

  /** Sends a batch as one update. `clientId` is the device's stable id, given only if the server has guarded updates. */
  #send(batch: OutboxItem[], clientId: number | undefined): void {
    const update = this.#document.propose(
      batch.filter(({ isForecast }) => !isForecast).map(({ entry }) => entry),
      clientId ?? this.#unguarded.clientId,
    );
    if (update) {
      this.#unguarded.update = clientId === undefined ? update : undefined;
      this.#provider?.ws?.send(
        clientId === undefined ? writeSync("update", update) : writeGuardedUpdate(update),
      );
    }
    this.#requestConfirmation(batch);
  }

  async #readClientId(): Promise<number | undefined> {
    const session = await readSession();
    if (!session || !serverSupports(session, "guardedUpdates")) {
      return undefined;
    }
    const stored = (await db.teams.get(this.teamId))?.clientId;
    const clientId = stored ?? newClientId();
    if (stored === undefined) {
      await this.#updateTeam({ clientId });
    }
    return clientId;
  }

  #onSaved(answer: number): void {
    if (answer === this.#lastRequestId) {
      if (this.#unguarded.update) {
        Y.applyUpdate(this.#document.doc, this.#unguarded.update, this.#provider);
        this.#unguarded.update = undefined;
      }
      this.#pending.settled.push(
        ...(this.#batch ?? []).filter(
          ({ entry, isForecast }) => isForecast || this.#document[entry.map].has(entry.id),
        ),
      );
      this.#batch = undefined;
      this.push();
    }
  }

  #onFacts({ facts, cursor, fromStart, more, role, serverTime, members }: FactsPage): void {
    if (fromStart) {
      Object.assign(this.#pending, { facts: [], factsStartOver: true });
    }
    this.#pending.facts.push(...facts);
    this.#pending.cursor = cursor;
    this.#pending.members = members ?? this.#pending.members;
    this.#cursor = cursor;
    if (!more) {
      this.#role = role;
      const clockOffset = serverTime - Date.now();
      if (Math.abs(clockOffset - this.session.clockOffset) > 1000) {
        this.session.clockOffset = clockOffset;
        this.#enqueueStep(() => updateSession({ clockOffset }));
      }
    }
    this.push();
  }

  async #advance(): Promise<void> {
    const role = this.#role;
    if (role && !canWrite(role) && this.#batch) {
      if (this.#batch.length > 0) {
        // The batch may have been stored just before the demotion. A fresh sync shows whether it was.
        return this.#connect();
      }
      this.#batch = undefined;
    }
    if (this.#batch) {
      return;
    }
    await this.#store();
    const waiting = role
      ? await this.#readOutbox(canWrite(role) ? BATCH_SIZE : Number.POSITIVE_INFINITY)
      : [];
    const clientId = waiting.length > 0 ? await this.#readClientId() : undefined;
    // The socket may have closed or reopened during those waits, and a restore may have come to light.
    if (!role || role !== this.#role || this.#batch || this.#pending.factsStartOver) {
      return;
    }
    if (waiting.length > 0 && canWrite(role)) {
      this.#send(waiting, clientId);
    } else if (waiting.length > 0) {
      await this.#refuse(waiting, "You are now a viewer in this team.");
    }
    await db.teams
      .where({ id: this.teamId })
      .filter((team) => team.connection !== "online" || team.role !== role)
      .modify({ connection: "online", role, isDisabled: false });
  }

  #readOutbox(limit: number): Promise<OutboxItem[]> {
    return db.outbox.where({ teamId: this.teamId }).limit(limit).toArray();
  }

  async #store(): Promise<void> {
    const pending = this.#pending;
    if (pending.updates.length > 0 || pending.settled.length > 0 || pending.cursor) {
      this.#pending = emptyCheckpoint();
      await checkpoint(this.teamId, this.#document, pending);
    }
  }

  async #refuse(settled: OutboxItem[], message: string): Promise<void> {
    const items = settled.filter(
      ({ entry, isForecast }) => !isForecast && !this.#document[entry.map].has(entry.id),
    );
    Object.assign(this.#pending, { settled, refusal: items.length > 0 ? { message, items } : undefined });
    await this.#store();
  }

  async #onRefused(code: number, reason: string): Promise<void> {
    const batch = this.#batch ?? [];
    if (code === CLOSE.notSignedIn) {
      await dropToken(this.session.deviceToken, { isDisabled: reason === REFUSALS.accountDisabled.reason });
    } else if (code === CLOSE.notInTeam) {
      await forgetTeam(this.teamId, { wasDeleted: reason === REFUSALS.teamDeleted.reason });
    } else if (code === CLOSE.teamDisabled) {
      await this.#updateTeam({ isDisabled: true });
      // A refused device is not told when its team is enabled, so it keeps reconnecting. A stopped sync has no
      // provider.
      setTimeout(() => this.#provider?.connect(), MAX_BACKOFF);
    } else if (code === CLOSE.overLimit && batch.length > 0) {
      // A full team still takes removals, so those get another try by themselves.
      const growth = batch.filter(({ entry }) => !isCleanUp(entry.value));
      await this.#reload();
      await this.#refuse(growth.length > 0 ? growth : batch, reason);
      await this.#connect();
    } else {
      await this.#updateTeam({ stuckBecause: `The server refused this device's list: ${reason}` });
    }
  }
}
