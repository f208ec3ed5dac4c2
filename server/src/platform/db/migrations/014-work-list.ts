// Team-only replies, general comments, assignments and mentions, and a number for every thread.
import { type Kysely, sql } from "kysely";

const STATEMENTS = [
  `alter table comments add column internal bigint not null default 0`,
  `alter table comments add column general bigint not null default 0`,
  `alter table comments add column number bigint`,
  `alter table comments add column series text`,
  `alter table comments add column "assigneeId" text`,
  `alter table comments add column mentions text`,
  `create index "comments_internal" on comments ("teamId", id) where internal = 1`,
  `create index "comments_assigneeId" on comments ("assigneeId") where "assigneeId" is not null`,
  `create table "threadSeries" (
    "teamId" text not null references teams (id),
    "videoId" text not null references videos (id),
    "linkId" text not null,
    series text not null,
    "lastNumber" bigint not null,
    primary key ("videoId", "linkId"))`,
  `create index "threadSeries_teamId" on "threadSeries" ("teamId")`,
];

const LETTERS = "ABCDEFGHJKLMNPQRSUVWXYZ";

function letterAt(position: number): string {
  const rest = position < LETTERS.length ? "" : letterAt(Math.floor(position / LETTERS.length) - 1);
  return rest + LETTERS[position % LETTERS.length];
}

interface OldThread {
  id: string;
  stackId: string;
  linkId: string | null;
  copiedFrom: string | null;
  fact: string | null;
}

type SeriesByLink = Map<string | null, { series: string; numbers: Map<string, number> }>;

const BATCH_SIZE = 1000;

/** Splits rows into `values` lists, since a statement for each thread would keep a large server down for minutes. */
function* inValues(rows: unknown[][]) {
  for (let start = 0; start < rows.length; start += BATCH_SIZE) {
    const tuples = rows.slice(start, start + BATCH_SIZE).map((row) => sql`(${sql.join(row)})`);
    yield sql`values ${sql.join(tuples)}`;
  }
}

/** Numbers a team's threads in the order written, and publishes each again. A copy shares its original's number. */
async function numberThreads(database: Kysely<unknown>, teamId: string, factSeq: number): Promise<void> {
  // Comments have no index by team, and `"parentId" is null` would have SQLite read every thread on the server.
  const { rows } = await sql<OldThread>`
    select comments.id, "stackId", "linkId", "copiedFrom", facts.body as fact
    from comments join videos on videos.id = comments."videoId"
    left join facts on facts."teamId" = comments."teamId" and facts.kind = 'comment' and facts.id = comments.id
    where videos."teamId" = ${teamId} and coalesce("parentId", '') = ''
    order by comments."createdAt", facts.seq, comments.id`.execute(database);
  const stacks = new Map<string, SeriesByLink>();
  const numbered: unknown[][] = [];
  const republished: unknown[][] = [];
  let seq = factSeq;
  for (const { id, stackId, linkId, copiedFrom, fact } of rows) {
    const links: SeriesByLink = stacks.get(stackId) ?? new Map([[null, { series: "T", numbers: new Map() }]]);
    const { series, numbers } = links.get(linkId) ?? { series: letterAt(links.size - 1), numbers: new Map() };
    const originalId = copiedFrom ? JSON.parse(copiedFrom).commentId : id;
    const number = numbers.get(originalId) ?? numbers.size + 1;
    stacks.set(stackId, links.set(linkId, { series, numbers: numbers.set(originalId, number) }));
    numbered.push([id, number, series]);
    if (fact) {
      seq += 1;
      republished.push([id, seq, JSON.stringify({ ...JSON.parse(fact), number, series })]);
    }
  }
  for (const batch of inValues(numbered)) {
    await sql`with changed (id, number, series) as (${batch})
      update comments set number = cast(changed.number as bigint), series = changed.series
      from changed where comments.id = changed.id`.execute(database);
  }
  for (const batch of inValues(republished)) {
    await sql`with changed (id, seq, body) as (${batch})
      update facts set seq = cast(changed.seq as bigint), body = changed.body
      from changed where "teamId" = ${teamId} and kind = 'comment' and facts.id = changed.id`.execute(
      database,
    );
  }
  await sql`update teams set "factSeq" = ${seq} where id = ${teamId}`.execute(database);
}

export async function up(database: Kysely<unknown>): Promise<void> {
  for (const statement of STATEMENTS) {
    await sql.raw(statement).execute(database);
  }
  const teams = await sql<{ id: string; factSeq: number }>`select id, "factSeq" from teams`.execute(database);
  for (const { id, factSeq } of teams.rows) {
    await numberThreads(database, id, Number(factSeq));
  }
  await sql`insert into "threadSeries" ("teamId", "videoId", "linkId", series, "lastNumber")
    select "teamId", "videoId", coalesce("linkId", ''), min(series), max(number)
    from comments where number is not null group by "teamId", "videoId", "linkId"`.execute(database);
}
