// Adds downloads that wait for approval, and the record of who downloaded what.
import { type Kysely, sql } from "kysely";

const STATEMENTS = [`alter table links add column "downloadNeedsApproval" bigint not null default 0`];

export async function up(database: Kysely<unknown>): Promise<void> {
  for (const statement of STATEMENTS) {
    await sql.raw(statement).execute(database);
  }
}
