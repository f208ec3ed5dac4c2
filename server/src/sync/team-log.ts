// A team's stored Yjs updates, and the document that they add up to.
// The document is loaded only when needed, and thrown away whenever it may hold something uncommitted.
import { TEAM_DOCUMENT_VERSION, TeamDocument } from "@reelpass/shared/team-document";
import * as Y from "yjs";
import { runShaped } from "../db/run-shaped.ts";
import type { Sql } from "../db/tables.ts";
import type { TeamChange } from "../teams/change-team.ts";

const COMPACT_AFTER_ROWS = 500;
/** Compacting rewrites the whole document, so a large one earns a longer log first. */
const BYTES_PER_EXTRA_ROW = 2000;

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
  async append(change: TeamChange, { doc }: TeamDocument, update: Uint8Array): Promise<void> {
    const { sql, teamId } = change;
    let data = update;
    if (this.#rows >= COMPACT_AFTER_ROWS + this.bytes / BYTES_PER_EXTRA_ROW) {
      data = Y.encodeStateAsUpdate(doc);
      await sql.deleteFrom("teamUpdates").where("teamId", "=", teamId).execute();
      this.#rows = 0;
      this.bytes = 0;
    }
    change.updateSeq += 1;
    const row = { teamId, seq: change.updateSeq, version: TEAM_DOCUMENT_VERSION, data };
    await runShaped(sql, "append update", Object.values(row), () =>
      sql.insertInto("teamUpdates").values(row),
    );
    this.#seq = change.updateSeq;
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
