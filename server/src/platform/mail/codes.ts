import { randomInt } from "node:crypto";
import { normaliseCode } from "@reelpass/shared/fields";
import { newId } from "@reelpass/shared/ids";
import { CODE_LIFETIME } from "@reelpass/shared/limits";
import type { Locale } from "@reelpass/shared/locale";
import { DAY, MINUTE } from "@reelpass/shared/time";
import type { Clock } from "../config/clock.ts";
import type { Sql } from "../db/tables.ts";
import { serverWords } from "../messages/server-words.ts";
import { hashToken } from "../passwords/hash-token.ts";
import type { ServerKeys } from "../passwords/server-keys.ts";
import { sign } from "../passwords/signed.ts";
import { type OutboxNeeds, queueMail } from "./outbox.ts";

// Six or nine digits that prove an address. A code works once, for ten minutes, and a newer one does not void it.
// Its requester has five tries, and everyone else five between them, so a stranger cannot use up the requester's.
//
// A backup code is too long to guess, so it needs no limit on tries and nobody can use it up.

const MAX_TRIES = 5;
/** As long as the longest limit on mail can hold a new code back. */
export const BACKUP_LIFETIME = DAY;
const BACKUP_PATTERN = /^\d{16}$/;

export interface CodeNeeds extends OutboxNeeds {
  now: Clock;
  keys: Pick<ServerKeys, "ticketKey">;
}

/** A code is good for nothing but what it was sent for. */
export interface CodeFor {
  purpose: "subscribe" | "watch";
  linkId: string;
  email: string;
  /** Identifies the browser or client that asks for the code, or that tries one. */
  requester: string;
}

export interface CodeOptions {
  withBackup?: boolean;
  /** Nine digits in place of six. */
  isLong?: boolean;
}

const digits = (count: number) => String(randomInt(10 ** count)).padStart(count, "0");

const addressHashOf = ({ purpose, linkId, email }: CodeFor, isBackup: boolean) =>
  hashToken(`${isBackup ? "backup " : ""}${purpose} ${linkId} ${email}`);

function hashesOf({ keys }: CodeNeeds, wanted: CodeFor, typed: string) {
  const code = normaliseCode(typed);
  const isBackup = BACKUP_PATTERN.test(code);
  const addressHash = addressHashOf(wanted, isBackup);
  const hashes = {
    addressHash,
    codeHash: hashToken(sign(keys, addressHash, code)),
    requesterHash: hashToken(sign(keys, `requester ${addressHash}`, wanted.requester)),
  };
  return { hashes, isBackup };
}

/** Creates a code and mails it. */
export function mailCode(
  needs: CodeNeeds,
  wanted: CodeFor & CodeOptions & { teamId: string },
  locale: Locale,
): Promise<void> {
  const { email: address, teamId, linkId } = wanted;
  const words = serverWords(locale).mail;
  const rowOf = (text: string, lifetime: number) => ({
    id: newId(),
    ...hashesOf(needs, wanted, text).hashes,
    tries: 0,
    expiresAt: needs.now() + lifetime,
  });
  const code = digits(wanted.isLong ? 9 : 6);
  const row = rowOf(code, CODE_LIFETIME);
  const rows = [row];
  const paragraphs = [`${words.enterCode[wanted.purpose]} ${words.codeTerms}`];
  if (wanted.withBackup) {
    const backup = Array.from({ length: 4 }, () => digits(4)).join(" ");
    rows.push(rowOf(backup, BACKUP_LIFETIME));
    paragraphs.push(words.backupCode(backup));
  }
  const content = { locale, subject: words.codeSubject(code), paragraphs, code };
  return queueMail(needs, { address, content, expiresAt: row.expiresAt, teamId, linkId }, (sql) =>
    sql.insertInto("codes").values(rows).execute(),
  );
}

/** Counts a try against one code, or gives it back. Returns false if the code had none left. */
async function countTry(sql: Sql, id: string, isRequester: boolean, step: 1 | -1): Promise<boolean> {
  const counter = isRequester ? "tries" : "triesByOthers";
  const { numUpdatedRows } = await sql
    .updateTable("codes")
    .set(counter, (column) => column(counter, "+", step))
    .where("id", "=", id)
    .where(counter, "<=", MAX_TRIES - step)
    .executeTakeFirst();
  return numUpdatedRows > 0;
}

/** Uses the code up, and returns whether it was still there. Deleting is what claims it, so two people cannot both. */
export type ClaimCode = (sql: Sql) => Promise<boolean>;

/**
 * Checks a code, and returns a function that claims it, or undefined if it is wrong. A right code stays valid
 * until it is claimed, so a mistyped password in the same request does not use it up.
 */
export async function checkCode(
  needs: CodeNeeds,
  wanted: CodeFor,
  code: string,
): Promise<ClaimCode | undefined> {
  const { sql } = needs.database;
  const { hashes, isBackup } = hashesOf(needs, wanted, code);
  const live = await sql
    .selectFrom("codes")
    .selectAll()
    .where("addressHash", "=", hashes.addressHash)
    .where("expiresAt", ">", needs.now())
    .execute();
  const expiresAt = needs.now() + (isBackup ? BACKUP_LIFETIME : CODE_LIFETIME);
  // These were made while the clock was ahead.
  for (const { id } of live.filter((row) => row.expiresAt > expiresAt + MINUTE)) {
    await sql.updateTable("codes").set({ expiresAt }).where("id", "=", id).execute();
  }
  // Counted before the comparison, or parallel guesses would all pass the check.
  const tried = [];
  for (const { id, codeHash, requesterHash } of live) {
    const isRequester = requesterHash === hashes.requesterHash;
    if (isBackup || (await countTry(sql, id, isRequester, 1))) {
      tried.push({ id, codeHash, isRequester });
    }
  }
  const right = tried.find(({ codeHash }) => codeHash === hashes.codeHash);
  if (!right) {
    return undefined;
  }
  for (const { id, isRequester } of isBackup ? [] : tried) {
    await countTry(sql, id, isRequester, -1);
  }
  return async (within) => {
    const { numDeletedRows } = await within.deleteFrom("codes").where("id", "=", right.id).executeTakeFirst();
    return numDeletedRows > 0;
  };
}
