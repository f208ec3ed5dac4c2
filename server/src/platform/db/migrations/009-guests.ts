// One identity for a guest across audiences, why a grant ended, and codes that belong to their requester.
import { type Kysely, sql } from "kysely";

const STATEMENTS = [
  `create table "provenBrowsers" (
    "browserHash" text not null,
    "viewerId" text not null references viewers (id) on delete cascade,
    primary key ("browserHash", "viewerId"))`,
  `create index "provenBrowsers_viewerId" on "provenBrowsers" ("viewerId")`,
  `alter table verdicts add column "guestHash" text`,
  `create index "verdicts_linkId" on verdicts ("linkId")`,
  `create index "comments_guestHash" on comments ("guestHash") where "guestHash" is not null`,

  `create table "endedGrants" (
    "tokenHash" text primary key not null,
    reason text not null,
    "expiresAt" bigint not null)`,

  `alter table codes add column "addressHash" text not null default ''`,
  `alter table codes add column "requesterHash" text not null default ''`,
  `alter table codes add column "triesByOthers" bigint not null default 0`,
  `update codes set "addressHash" = id, "triesByOthers" = tries`,
  `create index "codes_addressHash" on codes ("addressHash")`,
];

export async function up(database: Kysely<unknown>): Promise<void> {
  for (const statement of STATEMENTS) {
    await sql.raw(statement).execute(database);
  }
}
