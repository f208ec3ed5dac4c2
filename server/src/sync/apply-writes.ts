import { isCleanUp } from "@reelpass/shared/fold";
import { LIMITS } from "@reelpass/shared/limits";
import type { Entry } from "@reelpass/shared/records";
import { canWrite } from "@reelpass/shared/roles";
import type { TeamDocument, Touched } from "@reelpass/shared/team-document";
import { LAST_INSTANT } from "@reelpass/shared/time";
import { CLOSE } from "@reelpass/shared/wire";
import * as Y from "yjs";
import type { TeamChange } from "../platform/db/team/change-team.ts";
import { inspectUpdate, type UpdateEffect } from "./inspect-update.ts";
import type { Author, Peer } from "./peer.ts";

/** A full team must still be able to delete links, so removals may go this far past the size limit. */
const REMOVAL_HEADROOM = 1.25;
const MAX_RESYNCS_IN_ROW = 3;

/** A run of updates from one socket. */
interface SocketWrite {
  peer: Peer;
  updates: { update: Uint8Array; isAnswer: boolean; isGuarded?: boolean }[];
}

/** A write made for an HTTP request. */
export interface RouteWrite {
  caller: Author;
  /** Reads what `entries` rests on, in the transaction that commits them. Such a write is committed alone. */
  prepare?(change: TeamChange): Promise<void>;
  entries(document: TeamDocument): Entry[];
  resolve(): void;
  reject(error: unknown): void;
}

export type Write = SocketWrite | RouteWrite;

/** The writes, in order, as the groups that are each committed in one transaction. */
export function inCommits(writes: Write[]): Write[][] {
  const commits: Write[][] = [[]];
  for (const write of writes) {
    if ("caller" in write && write.prepare) {
      commits.push([write], []);
    } else {
      commits.at(-1)?.push(write);
    }
  }
  return commits;
}

/** Who first touched each id in this batch. */
export type Authors = Record<keyof Touched, Map<string, Author>>;

/** A refused write that is already in the loaded document, which must therefore be reloaded without it. */
export class RefusedWrite extends Error {
  constructor(
    readonly write: Write,
    readonly code: number,
    message: string,
  ) {
    super(message);
  }
}

export interface Applied {
  /** All that changed, as one update. Undefined if nothing did. */
  update: Uint8Array | undefined;
  authors: Authors;
  /** Whether each socket that wrote is now behind, and whether to ask it to sync again. */
  senders: Map<Peer, SenderState>;
}

interface SenderState {
  isBehind: boolean;
  resyncsInRow: number;
  isUnreadable: boolean;
}

/**
 * Whether another writer has already used this update's client id and clocks. The sender then receives that
 * write, and retries after it.
 */
function isOvertaken(doc: Y.Doc, update: Uint8Array): boolean {
  return [...Y.parseUpdateMeta(update).from].some(([client, clock]) => clock < Y.getState(doc.store, client));
}

function applyFromSocket(doc: Y.Doc, write: SocketWrite, sender: SenderState): void {
  for (const { update, isAnswer, isGuarded } of write.updates) {
    // A client that is behind sends this again in its answer. Applied now, its deletions would run ahead.
    if (sender.isUnreadable || (sender.isBehind && !isAnswer)) {
      continue;
    }
    let effect: UpdateEffect;
    try {
      effect = inspectUpdate(doc, update);
    } catch {
      sender.isUnreadable = true;
      continue;
    }
    if (!canWrite(write.peer.role)) {
      sender.isBehind = effect !== "nothingNew";
    } else if (effect === "missingPredecessors") {
      sender.isBehind = true;
      sender.resyncsInRow += 1;
      sender.isUnreadable = sender.resyncsInRow > MAX_RESYNCS_IN_ROW;
    } else {
      if (effect === "applies" && !(isGuarded && isOvertaken(doc, update))) {
        Y.applyUpdate(doc, update);
      }
      sender.isBehind = false;
      sender.resyncsInRow = 0;
    }
  }
}

function checkLimits(
  write: Write,
  document: TeamDocument,
  touched: Touched,
  bytes: number,
  newLinks: boolean,
): void {
  if (newLinks && document.linkCount > LIMITS.linksPerTeam) {
    throw new RefusedWrite(write, CLOSE.overLimit, `A team can make at most ${LIMITS.linksPerTeam} links.`);
  }
  if (bytes > LIMITS.documentBytes) {
    const onlyRemoves =
      !newLinks &&
      touched.edits.size > 0 &&
      [...touched.edits].every((id) => isCleanUp(document.edits.get(id)));
    if (!onlyRemoves || bytes > LIMITS.documentBytes * REMOVAL_HEADROOM) {
      throw new RefusedWrite(write, CLOSE.overLimit, "The team's list has reached its size limit.");
    }
  }
}

function authorOf(write: Write): Author {
  if (!("peer" in write)) {
    return write.caller;
  }
  const { caller, handshake, resyncsInRow } = write.peer;
  // All that a stock client sends in its first answer was written before it connected, whatever its clock says.
  const isBacklog = resyncsInRow === 0 && write.updates.some(({ isAnswer }) => isAnswer);
  return { ...caller, handshake: handshake && (isBacklog ? { ...handshake, at: LAST_INSTANT } : handshake) };
}

/** Adds the author of each id that has none yet. */
export function addAuthor(authors: Authors, touched: Touched, author: Author): void {
  for (const map of Object.keys(authors) as (keyof Authors)[]) {
    for (const id of touched[map]) {
      authors[map].set(id, authors[map].get(id) ?? author);
    }
  }
}

/** Applies a batch to the loaded document, and changes nothing else. */
export function applyWrites(document: TeamDocument, storedBytes: number, writes: readonly Write[]): Applied {
  const { doc } = document;
  const updates: Uint8Array[] = [];
  const authors: Authors = {
    videos: new Map(),
    links: new Map(),
    collections: new Map(),
    projects: new Map(),
    placements: new Map(),
    edits: new Map(),
  };
  const senders: Applied["senders"] = new Map();
  let bytes = storedBytes;
  const collect = (update: Uint8Array) => {
    updates.push(update);
    bytes += update.length;
  };
  doc.on("update", collect);

  for (const write of writes) {
    const before = { links: document.linkCount, bytes };
    if ("peer" in write) {
      const { peer } = write;
      const sender = senders.get(peer) ?? {
        isBehind: peer.isBehind,
        resyncsInRow: peer.resyncsInRow,
        isUnreadable: false,
      };
      senders.set(peer, sender);
      try {
        // One Yjs transaction for the run, which is then stored and relayed as one update.
        doc.transact(() => applyFromSocket(doc, write, sender));
      } catch {
        throw new RefusedWrite(write, CLOSE.badMessage, "The update cannot be applied.");
      }
      if (doc.store.pendingStructs || doc.store.pendingDs) {
        throw new RefusedWrite(write, CLOSE.badMessage, "The update depends on itself.");
      }
    } else {
      document.add(write.entries(document));
    }
    const touched = document.takeTouched();
    if (bytes > before.bytes) {
      checkLimits(write, document, touched, bytes, document.linkCount > before.links);
    }
    addAuthor(authors, touched, authorOf(write));
  }

  doc.off("update", collect);
  return { update: updates.length > 1 ? Y.mergeUpdates(updates) : updates[0], authors, senders };
}
