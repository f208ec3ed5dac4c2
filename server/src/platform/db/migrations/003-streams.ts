// What is known of each video's tracks, and when each stream segment was last watched.
import { type Kysely, sql } from "kysely";

const STATEMENTS = [
  ...["source", "streamId", "originalType", "playbackCodecs", "startTimecode", "soundNote"].map(
    (column) => `alter table videos add column "${column}" text`,
  ),
  `alter table files add column "usedAt" bigint not null default 0`,
  `create index "files_kind_usedAt" on files (kind, "usedAt")`,
  `insert into jobs (id, kind, "subjectId", "teamId", priority)
    select 'describe ' || id, 'describe', id, "teamId", 0 from videos where status = 'ready' and removed = 0`,
];

export async function up(database: Kysely<unknown>): Promise<void> {
  for (const statement of STATEMENTS) {
    await sql.raw(statement).execute(database);
  }
}
