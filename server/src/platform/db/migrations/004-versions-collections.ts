import { type Kysely, sql } from "kysely";

// Stacks of versions, collections, and what a link shows of them. Each video so far is a stack of its own.
const STATEMENTS = [
  `alter table videos add column "stackId" text not null default ''`,
  `alter table videos add column "stackedAt" bigint not null default 0`,
  `update videos set "stackId" = id, "stackedAt" = "createdAt"`,
  `create index "videos_teamId_stackId" on videos ("teamId", "stackId")`,
  `create index "videos_teamId_createdAt" on videos ("teamId", "createdAt")`,
  `create table collections (
    id text primary key not null,
    "teamId" text not null references teams (id),
    "creatorId" text not null references users (id),
    "createdAt" bigint not null,
    problem text,
    removed bigint not null default 0,
    title text not null
  )`,
  `create index "collections_teamId" on collections ("teamId")`,
  `create table placements (
    "teamId" text not null references teams (id),
    "stackId" text not null,
    "collectionId" text,
    "position" double precision not null,
    primary key ("teamId", "stackId")
  )`,
  `create index "placements_collectionId" on placements ("teamId", "collectionId", "position", "stackId")`,
  `alter table links add column "collectionId" text`,
  `alter table links add column versions text not null default 'latest'`,
  `alter table grants add column "playingId" text`,
  `alter table grants add column "playingUntil" bigint not null default 0`,
  `alter table comments add column "copiedFrom" text`,
];

export async function up(database: Kysely<unknown>): Promise<void> {
  for (const statement of STATEMENTS) {
    await sql.raw(statement).execute(database);
  }
}
