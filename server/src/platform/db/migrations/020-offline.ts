// Adds a team's switch for keeping videos offline, and why a video's smaller copy could not be made.
import { type Kysely, sql } from "kysely";

const STATEMENTS = [
  `alter table teams add column "allowsOffline" bigint not null default 1`,
  `alter table videos add column "smallerCopyError" text`,
];

export async function up(database: Kysely<unknown>): Promise<void> {
  for (const statement of STATEMENTS) {
    await sql.raw(statement).execute(database);
  }
}
