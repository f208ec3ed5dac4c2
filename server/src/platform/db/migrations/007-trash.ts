// The trash, links that belong to a stack and not to one of its videos, and when a video was last shown.
import { type Kysely, sql } from "kysely";

const WAS_EVER_FILED = `exists (select 1 from placements
  where placements."teamId" = videos."teamId" and placements."stackId" = videos."stackId")`;

const statements = (now: number) => [
  `alter table links add column "stackId" text`,
  `alter table links add column "pinnedTo" text`,
  `alter table links add column "closedBy" text`,
  // Each link goes on showing the stack that it shows now.
  `update links set "stackId" = (select "stackId" from videos
    where videos.id = links."videoId" and videos."teamId" = links."teamId")`,
  `update links set "closedAt" = ${now} where problem is not null and "closedAt" is null`,
  `create index "links_teamId_stackId" on links ("teamId", "stackId")`,
  `create index "links_pinned" on links ("teamId") where "pinnedTo" is not null`,
  `create index "links_collectionId" on links ("collectionId") where "collectionId" is not null`,

  `alter table videos add column "trashId" text`,
  `alter table videos add column "purgeAt" bigint`,
  `alter table videos add column "trashedFrom" text`,
  `alter table videos add column "restoredAt" bigint`,
  `alter table videos add column "addedBy" text`,
  `create index "videos_purgeAt" on videos ("purgeAt") where "purgeAt" is not null`,
  `alter table collections add column "trashId" text`,
  `alter table collections add column "purgeAt" bigint`,

  `alter table videos add column "lastShownAt" bigint`,
  `alter table videos add column "shownCheckedAt" bigint not null default 0`,
  `update videos set "shownCheckedAt" = case when "stackedAt" > "createdAt" then "stackedAt" else "createdAt" end`,
  // When a video entered or left a collection was not recorded. So a collection's closed links do not count as
  // having shown it, and if it has had links of its own, its time runs from now.
  `update videos set "shownCheckedAt" = ${now}, "lastShownAt" = (select max(${now}) from links
    where links."teamId" = videos."teamId" and links."stackId" = videos."stackId") where ${WAS_EVER_FILED}`,

  `alter table teams add column "wasPaused" bigint not null default 0`,
  `update teams set "wasPaused" = 1 where state = 'disabled'`,

  // A server no longer stores its Yjs client id.
  `delete from "serverValues" where name like 'writer %'`,
];

export async function up(database: Kysely<unknown>): Promise<void> {
  for (const statement of statements(Date.now())) {
    await sql.raw(statement).execute(database);
  }
}
