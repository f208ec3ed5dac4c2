import { type Kysely, sql } from "kysely";

const STATEMENTS: string[] = [];

export async function up(database: Kysely<unknown>): Promise<void> {
  for (const statement of STATEMENTS) {
    await sql.raw(statement).execute(database);
  }
}
