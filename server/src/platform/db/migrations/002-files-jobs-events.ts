// Gives each stored file a row of its own, and adds the job queue, events and the feed of comment changes.
import { type Kysely, sql } from "kysely";

const TABLES = [
  `create table files (
    key text primary key not null,
    "teamId" text not null references teams (id),
    "videoId" text not null references videos (id),
    kind text not null,
    name text not null default '',
    size bigint not null,
    state text not null default 'stored',
    "createdAt" bigint not null)`,
  `create unique index "files_videoId_kind_name" on files ("videoId", kind, name) where state <> 'dropped'`,
  `create index "files_teamId" on files ("teamId")`,
  "create index files_state on files (state)",
  `create table jobs (
    id text primary key not null,
    kind text not null,
    "subjectId" text not null,
    "teamId" text not null references teams (id),
    priority bigint not null,
    turn bigint not null default 0,
    attempts bigint not null default 0,
    "runAt" bigint not null default 0,
    "leaseHolder" text,
    "leaseEndsAt" bigint not null default 0,
    "lastError" text,
    unique ("subjectId", kind))`,
  `create table events (
    "teamId" text not null references teams (id),
    seq bigint not null,
    type text not null,
    data text not null,
    "createdAt" bigint not null,
    primary key ("teamId", seq))`,
  `create index "events_createdAt" on events ("createdAt")`,
  `alter table teams add column "eventSeq" bigint not null default 0`,
  `create table "commentChanges" (
    "commentId" text not null,
    "audienceId" text not null,
    version bigint not null,
    primary key ("commentId", "audienceId"))`,
  `create index "commentChanges_audienceId_version" on "commentChanges" ("audienceId", version)`,
  `create index "comments_parentId" on comments ("parentId")`,
  `create index "comments_videoId_linkId_deleted" on comments ("videoId", "linkId", deleted)`,
  `drop index "comments_videoId"`,
];

const moveFiles = (kind: string, key: string, size: string) =>
  `insert into files (key, "teamId", "videoId", kind, size, state, "createdAt")
    select "${key}", "teamId", id, '${kind}', coalesce("${size}", 0),
      case when removed = 1 then 'dropped' else 'stored' end, "createdAt"
    from videos where "${key}" is not null`;

const FILES = [
  moveFiles("original", "originalKey", "size"),
  moveFiles("playable", "playbackKey", "playbackSize"),
  moveFiles("poster", "posterKey", "posterSize"),
  `alter table videos rename column "originalKey" to "uploadId"`,
  ...["playbackKey", "playbackSize", "posterKey", "posterSize"].map(
    (column) => `alter table videos drop column "${column}"`,
  ),
];

const JOBS = [
  // Schema 1 gave these two answers, for good, when ffmpeg was killed or the storage was away.
  `update videos set status = 'processing', error = null
    where status = 'failed' and removed = 0 and "uploadId" is not null and error in (
      'The file is damaged, or in a format that the server cannot read.',
      'The video''s file is no longer on the server. It can be uploaded again.')`,
  `insert into jobs (id, kind, "subjectId", "teamId", priority)
    select 'inspect ' || id, 'inspect', id, "teamId", 0 from videos where status = 'processing' and removed = 0`,
  `insert into jobs (id, kind, "subjectId", "teamId", priority)
    select 'tidy ' || id, 'tidyDocument', id, id, 0 from teams
    where id in (select "teamId" from videos where removed = 1 union select "teamId" from links where removed = 1)`,
];

const COMMENT_CHANGES = [
  `insert into "commentChanges" ("commentId", "audienceId", version)
    select id, audience, row_number() over (partition by audience order by "createdAt", id)
    from (
      select comments.id, comments."createdAt",
        case when root."shownToAll" = 1 and (comments.id = root.id or comments."linkId" is null)
          then comments."videoId" else coalesce(comments."linkId", root."linkId") end as audience
      from comments join comments as root on root.id = coalesce(comments."parentId", comments.id)
    ) as placed where audience is not null`,
  ...["videos", "links"].map(
    (table) =>
      `update ${table}
        set "commentsVersion" = "commentsVersion" + (select count(*) from "commentChanges" where "audienceId" = ${table}.id)
        where id in (select "audienceId" from "commentChanges")`,
  ),
];

export async function up(database: Kysely<unknown>): Promise<void> {
  for (const statement of [...TABLES, ...FILES, ...JOBS, ...COMMENT_CHANGES]) {
    await sql.raw(statement).execute(database);
  }
}
