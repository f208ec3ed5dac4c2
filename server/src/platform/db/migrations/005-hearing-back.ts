// Who watched, mail, webhooks, previews and brands. A job no longer needs a team: a password reset has none.
import { type Kysely, sql } from "kysely";

const JOB_COLUMNS = `id, kind, "subjectId", "teamId", priority, turn, attempts, "runAt", "leaseHolder", "leaseEndsAt", "lastError"`;

const statements = (binary: string) => [
  `create table "newJobs" (
    id text primary key not null,
    kind text not null,
    "subjectId" text not null,
    "teamId" text not null,
    "groupId" text not null default '',
    priority bigint not null,
    turn bigint not null default 0,
    attempts bigint not null default 0,
    "runAt" bigint not null default 0,
    "leaseHolder" text,
    "leaseEndsAt" bigint not null default 0,
    "lastError" text,
    unique ("subjectId", kind))`,
  `insert into "newJobs" (${JOB_COLUMNS}, "groupId") select ${JOB_COLUMNS}, "teamId" from jobs`,
  "drop table jobs",
  `alter table "newJobs" rename to jobs`,
  `create index "jobs_kind_runAt" on jobs (kind, "runAt")`,
  `create index "jobs_kind_groupId" on jobs (kind, "groupId", turn)`,

  `alter table teams add column "announcedSeq" bigint not null default 0`,
  `update teams set "announcedSeq" = "eventSeq"`,
  `alter table members add column "newsSince" bigint not null default 0`,
  `update members set "newsSince" = ${Date.now()}`,
  `alter table users add column "mailChoices" text`,
  `alter table facts add column "expiresAt" bigint`,
  `create index "facts_expiresAt" on facts ("expiresAt") where "expiresAt" is not null`,
  "alter table links add column preview bigint not null default 0",
  `alter table grants add column "viewerId" text`,
  `alter table grants add column "memberId" text`,

  `create table viewers (
    id text primary key not null,
    "teamId" text not null references teams (id),
    "linkId" text not null references links (id),
    name text,
    "firstAt" bigint not null,
    "lastAt" bigint not null,
    visits bigint not null)`,
  `create index "viewers_linkId" on viewers ("linkId", "lastAt")`,
  `create table watched (
    "viewerId" text not null references viewers (id) on delete cascade,
    "videoId" text not null references videos (id),
    parts text not null,
    reach double precision not null,
    downloaded bigint not null,
    primary key ("viewerId", "videoId"))`,
  `create index "watched_videoId" on watched ("videoId")`,

  `create table mails (
    id text primary key not null,
    "teamId" text,
    "linkId" text,
    "address" text not null,
    letter text not null,
    "expiresAt" bigint not null)`,
  `create table codes (id text primary key not null, "codeHash" text not null, tries bigint not null, "expiresAt" bigint not null)`,
  `create table "passwordResets" (
    "tokenHash" text primary key not null,
    "userId" text not null references users (id),
    "expiresAt" bigint not null)`,
  `create table subscribers (
    id text primary key not null,
    "teamId" text not null references teams (id),
    "linkId" text not null references links (id),
    email text not null)`,
  `create index "subscribers_linkId" on subscribers ("linkId")`,
  `create index "subscribers_teamId" on subscribers ("teamId")`,
  `create table digests (
    id text primary key not null,
    "teamId" text not null references teams (id),
    reader text not null,
    "readerId" text not null,
    events text not null,
    "dueAt" bigint not null,
    "toldVersionId" text)`,

  `create table webhooks (
    id text primary key not null,
    "teamId" text not null references teams (id),
    url text not null,
    secret text not null,
    events text,
    format text not null,
    "createdAt" bigint not null)`,
  `create index "webhooks_teamId" on webhooks ("teamId")`,
  `create table deliveries (
    id text primary key not null,
    "webhookId" text not null references webhooks (id) on delete cascade,
    type text not null,
    body text,
    state text not null,
    attempts bigint not null,
    outcome text,
    "createdAt" bigint not null)`,
  `create index "deliveries_webhookId" on deliveries ("webhookId", "createdAt")`,

  `create table brands (
    "teamId" text primary key not null references teams (id),
    name text not null,
    accent text,
    "logoId" text unique,
    "logoType" text,
    logo ${binary})`,
];

export async function up(database: Kysely<unknown>, binary: string): Promise<void> {
  for (const statement of statements(binary)) {
    await sql.raw(statement).execute(database);
  }
}
