// A running total of the segment cache, an index for the quota, and each webhook's place among its team's events.
import { type Kysely, sql } from "kysely";

const isCached = (row: string) => `${row}.kind = 'segment' and ${row}.state = 'stored'`;
const ADD = `insert into "segmentBytes" (bytes) select new.size where ${isCached("new")};`;
const SUBTRACT = `insert into "segmentBytes" (bytes) select -old.size where ${isCached("old")};`;

const TRIGGERS = [
  { name: "segmentAdded", event: "insert", when: isCached("new"), body: ADD },
  { name: "segmentDeleted", event: "delete", when: isCached("old"), body: SUBTRACT },
  {
    name: "segmentChanged",
    event: "update of kind, state, size",
    when: "'segment' in (old.kind, new.kind)",
    body: SUBTRACT + ADD,
  },
];

function triggerStatements(isPostgres: boolean): string[] {
  return TRIGGERS.flatMap(({ name, event, when, body }) => {
    const head = `create trigger "${name}" after ${event} on files for each row when (${when})`;
    return isPostgres
      ? [
          `create function "${name}"() returns trigger language plpgsql as $$ begin ${body} return null; end $$`,
          `${head} execute function "${name}"()`,
        ]
      : [`${head} begin ${body} end`];
  });
}

export async function up(database: Kysely<unknown>, binary: "blob" | "bytea"): Promise<void> {
  for (const statement of [
    `create table "segmentBytes" (bytes bigint not null)`,
    ...triggerStatements(binary === "bytea"),
    `insert into "segmentBytes" (bytes) select coalesce(sum(size), 0) from files where ${isCached("files")}`,
    `create index files_quota on files ("teamId", state, kind, size) where kind <> 'segment'`,
    `drop index "files_kind_usedAt"`,
    `create index "files_kind_state_usedAt" on files (kind, state, "usedAt")`,
    `alter table webhooks add column "afterSeq" bigint not null default 0`,
  ]) {
    await sql.raw(statement).execute(database);
  }
}
