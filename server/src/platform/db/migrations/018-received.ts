// Adds the files that guests send.
import { type Kysely, sql } from "kysely";

const STATEMENTS = [`alter table links add column "allowUploads" bigint not null default 0`];

export async function up(database: Kysely<unknown>): Promise<void> {
  for (const statement of STATEMENTS) {
    await sql.raw(statement).execute(database);
  }
}
