import { randomInt } from "node:crypto";
import { MINUTE } from "@reelpass/shared/time";
import type { Clock } from "../config/clock.ts";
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
  purpose: "subscribe";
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

export async function useCode(needs: CodeNeeds, wanted: CodeFor, code: string): Promise<boolean> {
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
  const codeHash = hashOf(needs, id, code);
  if (tried?.codeHash !== codeHash) {
    return false;
  }
  // Deleting is what claims it, so two people cannot both use one.
  const { numDeletedRows } = await sql
    .deleteFrom("codes")
    .where((row) => row.and({ id, codeHash }))
    .executeTakeFirst();
  return numDeletedRows > 0;
}
