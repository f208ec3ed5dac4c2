// What has changed in a team since its open pages were last updated. An idle team costs one read of its row.

import type { Fact } from "@reelpass/shared/facts";
import { sql as raw } from "kysely";
import type { Database } from "../../platform/db/database.ts";
import { type Param, runPrepared } from "../../platform/db/prepared.ts";
import type { Sql } from "../../platform/db/tables.ts";

/** With this many new facts, it is cheaper to read everything again than to go through them. */
const MAX_FACTS = 1000;

export interface TeamChanges {
  /**
   * Which stacks may have changed: `none`, `some`, which a link finds by comparing its outline, or `all`.
   * With `some` or `all`, a link's options may have changed too.
   */
  stacks: "none" | "some" | "all";
  /** The videos whose comments, verdicts or files have changed. */
  videoIds: Set<string>;
  /** The videos to which a cut map has changed. */
  mappedIds: Set<string>;
}

const headOf = (sql: Sql, teamId: Param<string>) =>
  sql.selectFrom("teams").select(["updateSeq", "factSeq"]).where("id", "=", teamId);

const factsAfter = (sql: Sql, teamId: Param<string>, seq: Param<number>) =>
  sql
    .selectFrom("facts")
    .select("body")
    .where("teamId", "=", teamId)
    .where("seq", ">", seq)
    .orderBy("seq")
    .limit(raw.lit(MAX_FACTS));

export class TeamChangeReader {
  #seen: { updateSeq: number; factSeq: number; canStream: boolean } | undefined;
  /** The `playbackVersion` of each upload in progress, which tells mere progress from a change of state. */
  readonly #uploads = new Map<string, string | undefined>();

  constructor(
    private readonly needs: { database: Database; canStream(): boolean },
    private readonly teamId: string,
  ) {}

  /** Returns the changes since the previous call. */
  async read(): Promise<TeamChanges> {
    const { database, canStream } = this.needs;
    const seen = this.#seen;
    const head = await database.lookUp(headOf, this.teamId);
    const hasFacts = seen && seen.factSeq !== head?.factSeq;
    const rows = hasFacts ? await runPrepared(database.sql, factsAfter, this.teamId, seen.factSeq) : [];
    this.#seen = head && { ...head, canStream: canStream() };
    if (!seen || seen.canStream !== this.#seen?.canStream || rows.length === MAX_FACTS) {
      this.#uploads.clear();
      return { stacks: "all", videoIds: new Set(), mappedIds: new Set() };
    }
    const changes: TeamChanges = {
      stacks: seen.updateSeq === head?.updateSeq ? "none" : "some",
      videoIds: new Set(),
      mappedIds: new Set(),
    };
    for (const { body } of rows) {
      this.#addFact(changes, JSON.parse(body));
    }
    return changes;
  }

  /** Whether the team's document has been written to since the last `read`. */
  async isBehind(): Promise<boolean> {
    return (await this.needs.database.lookUp(headOf, this.teamId))?.updateSeq !== this.#seen?.updateSeq;
  }

  #addFact(changes: TeamChanges, fact: Fact): void {
    if (fact.kind === "comment" || fact.kind === "verdict") {
      changes.videoIds.add(fact.videoId);
    } else if (fact.kind === "cutMap") {
      changes.mappedIds.add(fact.videoId);
    } else if (fact.kind === "link") {
      // The sender's name changes without a write to the document.
      changes.stacks = "some";
    } else if (fact.kind === "media") {
      changes.videoIds.add(fact.id);
      // A version's state decides which version is its stack's newest.
      if (this.#uploads.get(fact.id) !== fact.playbackVersion) {
        changes.stacks = "some";
      }
      if (fact.status === "uploading") {
        this.#uploads.set(fact.id, fact.playbackVersion);
      } else {
        this.#uploads.delete(fact.id);
      }
    }
  }
}
