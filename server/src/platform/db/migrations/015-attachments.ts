// Adds comments' attachments. Their bytes are rows of `files`, like every other stored file.
import { type Kysely, sql } from "kysely";

const STATEMENTS = [
  "alter table comments add column attachments text",
  `create table attachments (
    id text primary key not null,
    "fileKey" text not null unique references files (key) on delete cascade,
    uploader text not null,
    "linkId" text,
    name text not null,
    type text not null,
    "uploadedAt" bigint not null)`,
  `create index "attachments_linkId" on attachments ("linkId")`,
  `create table "commentAttachments" (
    "commentId" text not null references comments (id) on delete cascade,
    "attachmentId" text not null references attachments (id) on delete cascade,
    primary key ("commentId", "attachmentId"))`,
  `create index "commentAttachments_attachmentId" on "commentAttachments" ("attachmentId")`,
];

export async function up(database: Kysely<unknown>): Promise<void> {
  for (const statement of STATEMENTS) {
    await sql.raw(statement).execute(database);
  }
}
