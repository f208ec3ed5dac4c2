// A team's stored Yjs updates, and the document that they add up to.
// The document is loaded only when needed, and thrown away whenever it may hold something uncommitted.

import { TEAM_DOCUMENT_VERSION, TeamDocument } from "@reelpass/shared/team-document";
import * as Y from "yjs";
import { type ParamRow, runPrepared } from "../platform/db/prepared.ts";
import type { Sql, Tables } from "../platform/db/tables.ts";
import type { TeamChange } from "../platform/db/team/change-team.ts";

const COMPACT_AFTER_ROWS = 500;
/** Compacting rewrites the whole document, so a large one earns a longer log first. */
const BYTES_PER_EXTRA_ROW = 2000;

const insertUpdate = (sql: Sql, row: ParamRow<Tables["teamUpdates"]>) =>
  sql.insertInto("teamUpdates").values(row);

/** Returns what `write` adds to the document, as updates. */
export async function collectUpdates(
  { doc }: TeamDocument,
  write: () => Promise<void>,
): Promise<Uint8Array[]> {
  const updates: Uint8Array[] = [];
  const collect = (update: Uint8Array) => void updates.push(update);
  doc.on("update", collect);
  await write().finally(() => doc.off("update", collect));
  return updates;
}

export class TeamLog {
  #document: TeamDocument | undefined;
  /** The newest update in the loaded document. */
  #seq = 0;
  #rows = 0;
  bytes = 0;

  constructor(private readonly teamId: string) {}

  get isLoaded(): boolean {
    return this.#document !== undefined;
  }

  readUpdates(sql: Sql, afterSeq: number) {
    return sql
      .selectFrom("teamUpdates")
      .select(["seq", "data"])
      .where("teamId", "=", this.teamId)
      .where("seq", ">", afterSeq)
      .orderBy("seq")
      .execute();
  }

  /** The document, holding at least the updates up to `headSeq`. */
  async open(sql: Sql, headSeq: number): Promise<TeamDocument> {
    if (this.#document && this.#seq >= headSeq) {
      return this.#document;
    }
    const rows = await this.readUpdates(sql, this.#seq);
    const updates = rows.map((row) => row.data);
    if (this.#document) {
      for (const update of updates) {
        Y.applyUpdate(this.#document.doc, update);
      }
      this.#document.takeTouched();
    }
    this.#document ??= new TeamDocument(updates);
    this.#seq = rows.at(-1)?.seq ?? this.#seq;
    this.#rows += rows.length;
    this.bytes += updates.reduce((sum, update) => sum + update.length, 0);
    return this.#document;
  }

  /** Stores an update that the open document already holds. */
  async append(change: TeamChange, document: TeamDocument, update: Uint8Array): Promise<void> {
    change.updateSeq += 1;
    const isLong = this.#rows >= COMPACT_AFTER_ROWS + this.bytes / BYTES_PER_EXTRA_ROW;
    await (isLong ? this.compact(change, document) : this.#store(change, update));
  }

  /** Replaces the stored updates with one, which holds nothing that has been overwritten or deleted. */
  async compact(change: TeamChange, { doc }: TeamDocument): Promise<void> {
    await change.sql.deleteFrom("teamUpdates").where("teamId", "=", this.teamId).execute();
    this.#rows = 0;
    this.bytes = 0;
    await this.#store(change, Y.encodeStateAsUpdate(doc));
  }

  async #store({ sql, teamId, updateSeq }: TeamChange, data: Uint8Array): Promise<void> {
    await runPrepared(sql, insertUpdate, { teamId, seq: updateSeq, version: TEAM_DOCUMENT_VERSION, data });
    this.#seq = updateSeq;
    this.#rows += 1;
    this.bytes += data.length;
  }

  unload(): void {
    this.#document = undefined;
    this.#seq = 0;
    this.#rows = 0;
    this.bytes = 0;
  }
}
