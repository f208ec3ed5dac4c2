// The team's rules that keep a link closed. The rules themselves are stored as a fact.
import { type Kysely, sql } from "kysely";

const STATEMENTS = [`alter table links add column "heldFor" text`];

export async function up(database: Kysely<unknown>): Promise<void> {
  for (const statement of STATEMENTS) {
    await sql.raw(statement).execute(database);
  }
}
