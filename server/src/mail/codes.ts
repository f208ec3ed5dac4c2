import { randomInt } from "node:crypto";
import { MINUTE } from "@reelpass/shared/time";
import type { Clock } from "../config/clock.ts";
import type { Sql } from "../db/tables.ts";
import { hashToken } from "../passwords/hash-token.ts";
import type { ServerKeys } from "../passwords/server-keys.ts";
import { sign } from "../passwords/signed.ts";
import type { OutboxNeeds } from "./outbox.ts";
import { queueMail } from "./outbox.ts";

// Six digits that prove an address. A code works once, for ten minutes, and allows five tries.

const CODE_LIFETIME = 10 * MINUTE;
const MOST_TRIES = 5;

export interface CodeNeeds extends OutboxNeeds {
  now: Clock;
  keys: Pick<ServerKeys, "ticketKey">;
}

/** A code is good for nothing but what it was sent for. */
export interface CodeFor {
  purpose: "subscribe" | "watch";
  linkId: string;
  email: string;
}

const idOf = ({ purpose, linkId, email }: CodeFor) => hashToken(`${purpose} ${linkId} ${email}`);

const hashOf = ({ keys }: CodeNeeds, id: string, code: string) => hashToken(sign(keys, id, code));

/** It replaces the address's earlier code. `reason` ends the sentence "Enter this code…". */
export function mailCode(
  needs: CodeNeeds,
  wanted: CodeFor & { teamId: string },
  reason: string,
): Promise<void> {
  const { email: address, teamId, linkId } = wanted;
  const id = idOf(wanted);
  const code = String(randomInt(1_000_000)).padStart(6, "0");
  const expiresAt = needs.now() + CODE_LIFETIME;
  const row = { codeHash: hashOf(needs, id, code), tries: 0, expiresAt };
  const letter = {
    subject: `${code} is your code`,
    paragraphs: [
      `Enter this code ${reason}. It works once, for ten minutes. If you did not ask for it, you can ignore this message.`,
    ],
    code,
  };
  return queueMail(needs, { address, letter, expiresAt, teamId, linkId }, (sql) =>
    sql
      .insertInto("codes")
      .values({ id, ...row })
      .onConflict((conflict) => conflict.column("id").doUpdateSet(row))
      .execute(),
  );
}

/** Uses the code up, and gives whether it was still there. Deleting is what claims it, so two people cannot both. */
export type ClaimCode = (sql: Sql) => Promise<boolean>;

/** Undefined for a wrong one. A right one stays good until it is claimed, so a mistyped password beside it does not spend it. */
export async function checkCode(
  needs: CodeNeeds,
  wanted: CodeFor,
  code: string,
): Promise<ClaimCode | undefined> {
  const { sql } = needs.database;
  const id = idOf(wanted);
  // Counted before the comparison, in one statement, or parallel guesses would all pass the check.
  const tried = await sql
    .updateTable("codes")
    .set((column) => ({ tries: column("tries", "+", 1) }))
    .where("id", "=", id)
    .where("tries", "<", MOST_TRIES)
    .where("expiresAt", ">", needs.now())
    .returning("codeHash")
    .executeTakeFirst();
  const codeHash = hashOf(needs, id, code.trim());
  if (tried?.codeHash !== codeHash) {
    return undefined;
  }
  await sql
    .updateTable("codes")
    .set((column) => ({ tries: column("tries", "-", 1) }))
    .where((row) => row.and({ id, codeHash }))
    .execute();
  return async (within) => {
    const { numDeletedRows } = await within
      .deleteFrom("codes")
      .where((row) => row.and({ id, codeHash }))
      .executeTakeFirst();
    return numDeletedRows > 0;
  };
}
