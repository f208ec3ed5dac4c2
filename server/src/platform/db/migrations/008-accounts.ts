// Which accounts' addresses are verified.
import { type Kysely, sql } from "kysely";

const STATEMENTS = [
  `alter table users add column "isEmailVerified" bigint not null default 0`,
  // Only single sign-on makes an account with no password, and only from a verified address.
  `update users set "isEmailVerified" = 1 where "passwordHash" = '' and state != 'deleted'`,
];

export async function up(database: Kysely<unknown>): Promise<void> {
  for (const statement of STATEMENTS) {
    await sql.raw(statement).execute(database);
  }
}
