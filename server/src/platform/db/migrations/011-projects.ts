// Projects, each stack's project, and whom an invite is for.
import { type Kysely, sql } from "kysely";

const STATEMENTS = [
  `create table projects (
    id text primary key not null,
    "teamId" text not null references teams (id),
    title text not null,
    removed bigint not null)`,
  `create index "projects_teamId" on projects ("teamId")`,
  `alter table placements add column "projectId" text`,
  `alter table invites add column recipient text`,
];

export async function up(database: Kysely<unknown>): Promise<void> {
  for (const statement of STATEMENTS) {
    await sql.raw(statement).execute(database);
  }
}
