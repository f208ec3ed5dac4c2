// Adds stills, sound and documents, and the page that a comment is on.
import { type Kysely, sql } from "kysely";

const STATEMENTS = [
  "alter table videos add column kind text not null default 'video'",
  "alter table videos add column pages text",
  "alter table comments add column page bigint",
];

export async function up(database: Kysely<unknown>): Promise<void> {
  for (const statement of STATEMENTS) {
    await sql.raw(statement).execute(database);
  }
}
