// Audiences, single sign-on, tokens for scripts, operators, the audit log and retention.
import { type Kysely, sql } from "kysely";

const statements = () => [
  "alter table links add column audience text",
  "alter table links add column watermark bigint not null default 0",
  `alter table links add column "closedAt" bigint`,
  `update links set "closedAt" = ${Date.now()} where removed = 1`,
  "alter table grants add column email text",
  "alter table viewers add column email text",
  "alter table viewers add column ended bigint not null default 0",
  `alter table comments add column "authorEmail" text`,

  `alter table devices add column "teamId" text`,
  "alter table devices add column role text",
  "alter table users add column state text not null default 'active'",
  `alter table users add column "isOperator" bigint not null default 0`,
  `alter table users add column "canCreateTeams" bigint not null default 0`,
  "alter table teams add column state text not null default 'active'",
  "alter table teams add column quota bigint",
  `alter table teams add column "retentionDays" bigint`,
  `alter table videos add column "removeAt" bigint`,
  `alter table videos add column "idleSince" bigint`,
  // A server that is already in use keeps its behaviour.
  `insert into "serverValues" (name, value) select 'teamCreation', 'anyone' where exists (select 1 from users)`,

  `create table identities (
    issuer text not null,
    subject text not null,
    "userId" text not null references users (id),
    primary key (issuer, subject))`,
  `create table "signIns" (
    state text primary key not null,
    "secretHash" text not null unique,
    request text not null,
    "codeHash" text,
    outcome text,
    "expiresAt" bigint not null)`,
  `create table audit (
    "teamId" text not null references teams (id),
    id text not null,
    at bigint not null,
    action text not null,
    "actorId" text,
    via text,
    "subjectId" text not null,
    detail text not null,
    primary key ("teamId", id))`,
];

export async function up(database: Kysely<unknown>): Promise<void> {
  for (const statement of statements()) {
    await sql.raw(statement).execute(database);
  }
}
