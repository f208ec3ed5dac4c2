// The language of a subscriber's mail.
import { type Kysely, sql } from "kysely";

export async function up(database: Kysely<unknown>): Promise<void> {
  await sql`alter table subscribers add column language text not null default 'en'`.execute(database);
}
