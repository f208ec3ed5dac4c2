// Adds downloads that wait for approval, and the tickets with which members download.
import { type Kysely, sql } from "kysely";

const STATEMENTS = [
  `alter table links add column "downloadNeedsApproval" bigint not null default 0`,
  `create table "downloadTickets" (
    "tokenHash" text primary key not null,
    "teamId" text not null references teams (id) on delete cascade,
    "deviceId" text not null references devices (id) on delete cascade,
    title text,
    "videoIds" text not null,
    "expiresAt" bigint not null)`,
  `create index "downloadTickets_deviceId" on "downloadTickets" ("deviceId")`,
];

export async function up(database: Kysely<unknown>): Promise<void> {
  for (const statement of STATEMENTS) {
    await sql.raw(statement).execute(database);
  }
}
