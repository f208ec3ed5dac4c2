import * as Y from "yjs";
import { isPlacing, type RawEdit } from "./fold.ts";
import type { Entry } from "./records.ts";

/** Stored beside every Yjs update, on the server and on devices. */
export const TEAM_DOCUMENT_VERSION = 1;

const RECORD_MAPS = ["videos", "links", "collections", "projects"] as const;
export type RecordMap = (typeof RECORD_MAPS)[number];

/** The ids that a run of updates wrote to. A record is also touched by its edits, and a stack by those that place it. */
export type Touched = Record<RecordMap | "placements" | "edits", Set<string>>;

function nothingTouched(): Touched {
  return {
    videos: new Set(),
    links: new Set(),
    collections: new Set(),
    projects: new Set(),
    placements: new Set(),
    edits: new Set(),
  };
}

/** A team's Y.Doc, with an index from each record to its edits and a record of what has changed. */
export class TeamDocument {
  readonly doc = new Y.Doc();
  readonly videos = this.doc.getMap<unknown>("videos");
  readonly links = this.doc.getMap<unknown>("links");
  readonly collections = this.doc.getMap<unknown>("collections");
  readonly projects = this.doc.getMap<unknown>("projects");
  readonly edits = this.doc.getMap<unknown>("edits");
  readonly #editsByTarget = new Map<string, Map<string, RawEdit>>();
  #touched = nothingTouched();
  /** A client id to use again. Only a writer that holds all that was ever written under it may set one. */
  writerId: number | undefined;

  constructor(storedUpdates: readonly Uint8Array[] = []) {
    this.doc.transact(() => {
      for (const update of storedUpdates) {
        Y.applyUpdate(this.doc, update);
      }
    });
    this.edits.forEach((value, id) => {
      this.#index(id, value);
    });
    for (const name of RECORD_MAPS) {
      this[name].observe((event) => {
        for (const id of event.keysChanged) {
          this.#touched[name].add(id);
        }
      });
    }
    this.edits.observe((event) => {
      for (const [id, { oldValue }] of event.changes.keys) {
        this.#unindex(id, oldValue);
        this.#index(id, this.edits.get(id));
        this.#touched.edits.add(id);
        this.#touchTarget(oldValue);
        this.#touchTarget(this.edits.get(id));
      }
    });
  }

  /** Every link ever made, removed ones too. `links.size` would walk the whole map. */
  get linkCount(): number {
    return this.links._map.size;
  }

  editsOf(target: string): RawEdit[] {
    return [...(this.#editsByTarget.get(target)?.values() ?? [])];
  }

  /** Writes the entries that the document lacks, as one update. */
  add(entries: readonly Entry[]): void {
    this.write(() => {
      for (const { map, id, value } of entries) {
        if (!this[map].has(id)) {
          this[map].set(id, value);
        }
      }
    });
  }

  /** Builds the update that would add these entries under a client id, without changing the document. */
  propose(entries: readonly Entry[], clientId: number): Uint8Array | undefined {
    const missing = entries.filter(({ map, id }) => !this[map].has(id));
    // A key that has been deleted is written after its old value, which only the document itself can do.
    const draft = new TeamDocument(
      missing.some(({ map, id }) => this[map]._map.has(id)) ? [Y.encodeStateAsUpdate(this.doc)] : [],
    );
    const clock = Y.getState(this.doc.store, clientId);
    if (clock > Y.getState(draft.doc.store, clientId)) {
      // A placeholder for the id's earlier writes. A new key refers to none of them.
      draft.doc.store.clients.set(clientId, [new Y.GC(Y.createID(clientId, 0), clock)]);
    }
    let update: Uint8Array | undefined;
    draft.doc.clientID = clientId;
    draft.doc.once("update", (made) => {
      update = made;
    });
    draft.add(missing);
    return update;
  }

  /** Runs `write` in one Yjs transaction, under `writerId`. */
  write(write: () => void): void {
    const { doc } = this;
    const own = doc.clientID;
    doc.clientID = this.writerId ?? own;
    try {
      doc.transact(write);
    } finally {
      // Yjs would take another process's writes under that id for a clash.
      doc.clientID = own;
    }
  }

  /** Counts every record as changed, for a reader that has learned new fields. */
  touchAll(): void {
    for (const name of RECORD_MAPS) {
      this.#touched[name] = new Set(this[name].keys());
    }
    for (const edit of this.edits.values()) {
      this.#touchTarget(edit);
    }
  }

  /** Returns and resets the ids that changed since the last call. */
  takeTouched(): Touched {
    const touched = this.#touched;
    this.#touched = nothingTouched();
    return touched;
  }

  #index(id: string, edit: unknown): void {
    const target = targetOf(edit);
    if (target !== undefined) {
      const edits = this.#editsByTarget.get(target) ?? new Map<string, RawEdit>();
      this.#editsByTarget.set(target, edits.set(id, { id, value: edit }));
    }
  }

  #unindex(id: string, edit: unknown): void {
    this.#editsByTarget.get(targetOf(edit) ?? "")?.delete(id);
  }

  #touchTarget(edit: unknown): void {
    const target = targetOf(edit);
    if (target !== undefined && isPlacing(edit)) {
      this.#touched.placements.add(target);
    }
    for (const name of RECORD_MAPS) {
      if (target !== undefined && this[name].has(target)) {
        this.#touched[name].add(target);
      }
    }
  }
}

export function targetOf(edit: unknown): string | undefined {
  const target = (edit as { target?: unknown } | null | undefined)?.target;
  return typeof target === "string" ? target : undefined;
}
