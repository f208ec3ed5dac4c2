// Adds the files that guests send. They are not rows of `files`, each of which belongs to a video.
import { type Kysely, sql } from "kysely";

const STATEMENTS = [
  `alter table links add column "allowUploads" bigint not null default 0`,
  `create table "receivedFiles" (
    id text primary key not null,
    "teamId" text not null references teams (id),
    "linkId" text not null references links (id),
    "guestHash" text not null,
    "senderName" text,
    "senderEmail" text,
    name text not null,
    fingerprint text,
    key text not null unique,
    size bigint not null,
    "uploadedBytes" bigint not null default 0,
    container text,
    state text not null,
    "videoId" text,
    "isAnnounced" bigint not null default 0,
    "updatedAt" bigint not null)`,
  `create index "receivedFiles_teamId_state" on "receivedFiles" ("teamId", state, "updatedAt")`,
  `create index "receivedFiles_linkId" on "receivedFiles" ("linkId", "guestHash")`,
  `create index "receivedFiles_state" on "receivedFiles" (state)`,
];

export async function up(database: Kysely<unknown>): Promise<void> {
  for (const statement of STATEMENTS) {
    await sql.raw(statement).execute(database);
  }
}
