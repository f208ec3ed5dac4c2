import { newId } from "@reelpass/shared/ids";
import type { Database } from "../db/database.ts";
import type { Sql } from "../db/tables.ts";
import { ApiError } from "../http/api-error.ts";
import { addressKey, consume, type Limiters } from "../http/rate-limits.ts";
import { addJob } from "../jobs/queue.ts";
import { hashToken } from "../passwords/hash-token.ts";
import type { MailContent } from "./mail-content.ts";
import type { Mailer } from "./mailer.ts";

// Mail waits in a table, with a job, until a mail server has taken it.

export interface OutboxNeeds {
  database: Database;
  mailer: Mailer | undefined;
  limiters: Limiters;
}

interface NewMail {
  address: string;
  content: MailContent;
  /** When what it carries, a code or an invite, stops working. */
  expiresAt: number;
  /** The team whose brand it carries. */
  teamId?: string;
  linkId?: string;
}

export function requireMail({ mailer }: Pick<OutboxNeeds, "mailer">): void {
  if (!mailer) {
    throw new ApiError(409, "noMail", "This server has no mail set up.");
  }
}

/**
 * Queues a message. `alongside` stores what the message refers to, such as a code, in the same transaction.
 */
export async function queueMail(
  { database }: OutboxNeeds,
  { content, ...mail }: NewMail,
  alongside: (sql: Sql) => Promise<unknown>,
): Promise<void> {
  const id = newId();
  await database.sql.transaction().execute(async (sql) => {
    await alongside(sql);
    await sql
      .insertInto("mails")
      .values({ ...mail, id, letter: JSON.stringify(content) })
      .execute();
    await addJob(sql, mail.teamId ?? "", { kind: "mail", subjectId: id });
  });
  database.announce({ type: "jobs" });
}

/** Returns one key for all aliases of an inbox, ignoring `+tags` and, as Gmail does, dots. */
export function inboxKey(address: string): string {
  return hashToken(address.replace(/\+[^@]*@/, "@").replace(/\.(?=[^@]*@)/g, ""));
}

/**
 * Charges the client's rate limit for mail. Call it before deciding whether to send anything, so that a
 * refusal does not reveal that decision.
 */
export async function mayRequestMail({ limiters }: OutboxNeeds, clientAddress: string): Promise<boolean> {
  return (await consume(limiters.mailByClient, addressKey(clientAddress))) === 0;
}

/** Whether one more message may go to the address, through the link, team or form that is its `source`. */
export async function mayMail({ limiters }: OutboxNeeds, source: string, address: string): Promise<boolean> {
  const inbox = inboxKey(address);
  const wait =
    (await consume(limiters.mailToAddress, `${source} ${inbox}`)) ||
    (await consume(limiters.mailBySource, source)) ||
    (await consume(limiters.mailToAddressDaily, inbox));
  return wait === 0;
}

export function tooMuchMail(): ApiError {
  return new ApiError(
    429,
    "rateLimited",
    "Too much mail has been sent just now. Try again in 15 minutes.",
    900,
  );
}
