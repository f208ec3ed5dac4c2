// Adds the pairs of versions to match, places chosen by hand, and what a link needs to show earlier comments.
import { type Kysely, sql } from "kysely";

const STATEMENTS = [
  "alter table comments add column places text",
  `alter table links add column "earlierComments" bigint not null default 0`,
  `create table "cutMaps" (
    id text primary key not null,
    "teamId" text not null references teams (id),
    "fromVideoId" text not null references videos (id) on delete cascade,
    "videoId" text not null references videos (id) on delete cascade,
    status text not null,
    "mapHash" text not null,
    "needsFfmpeg" bigint not null default 0)`,
  `create index "cutMaps_fromVideoId" on "cutMaps" ("fromVideoId")`,
  `create index "cutMaps_videoId" on "cutMaps" ("videoId")`,
  `create index "cutMaps_needsFfmpeg" on "cutMaps" ("teamId") where "needsFfmpeg" = 1`,
  `create table "openedVersions" (
    "linkId" text not null references links (id) on delete cascade,
    "videoId" text not null references videos (id) on delete cascade,
    primary key ("linkId", "videoId"))`,
  `create index "openedVersions_videoId" on "openedVersions" ("videoId")`,
  `insert into "openedVersions" ("linkId", "videoId")
    select "linkId", "videoId" from (
      select "linkId", "videoId" from comments where "linkId" is not null and "copiedFrom" is null
      union select "linkId", "videoId" from verdicts
      union select viewers."linkId", watched."videoId" from watched join viewers on viewers.id = watched."viewerId"
      union select "linkId", "playingId" from grants where "playingId" is not null and "memberId" is null
    ) as seen
    where "linkId" in (select id from links) and "videoId" in (select id from videos where removed = 0)`,
];

export async function up(database: Kysely<unknown>): Promise<void> {
  for (const statement of STATEMENTS) {
    await sql.raw(statement).execute(database);
  }
}
