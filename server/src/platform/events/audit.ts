import { randomBytes } from "node:crypto";
import { type ParamRow, runInBatches } from "../db/prepared.ts";
import type { Sql, Tables, TeamScope } from "../db/tables.ts";

// Who did what to a team's links, members and webhooks. An entry is written in the transaction that does it.
// It holds no title, label or recipient, so it outlives none of them.

export interface Actor {
  /** Empty for the operator's commands, and for the server itself. */
  userId: string;
  /** The name of a token for scripts or, with no user, of what acted. */
  via?: string;
}

/** The actor of the commands that work on the database itself. */
export const OPERATOR: Actor = { userId: "", via: "The server's operator" };

export interface AuditRecord {
  actor: Actor;
  action: `${"link" | "video" | "member" | "invite" | "webhook" | "token" | "password" | "team"}.${"created" | "changed" | "removed"}`;
  subjectId: string;
  detail?: string;
}

const insertEntries = (sql: Sql, rows: ParamRow<Tables["audit"]>[]) => sql.insertInto("audit").values(rows);

const PROCESS_ID = randomBytes(4).toString("hex");
let count = 0;

const sortable = (number: number, length: number) => number.toString(36).padStart(length, "0");

export async function audit({ sql, teamId, now }: TeamScope, ...records: AuditRecord[]): Promise<void> {
  const rows = records.map(({ actor, action, subjectId, detail = "" }) => ({
    teamId,
    id: sortable(now, 9) + sortable(count++, 7) + PROCESS_ID,
    at: now,
    action,
    actorId: actor.userId || null,
    via: actor.via ?? null,
    subjectId,
    detail,
  }));
  await runInBatches(sql, insertEntries, rows);
}
