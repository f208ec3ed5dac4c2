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
  let seq = factSeq;
  for (const { id, stackId, linkId, copiedFrom, fact } of rows) {
    const links: SeriesByLink = stacks.get(stackId) ?? new Map([[null, { series: "T", numbers: new Map() }]]);
    const { series, numbers } = links.get(linkId) ?? { series: letterAt(links.size - 1), numbers: new Map() };
    const originalId = copiedFrom ? JSON.parse(copiedFrom).commentId : id;
    const number = numbers.get(originalId) ?? numbers.size + 1;
    stacks.set(stackId, links.set(linkId, { series, numbers: numbers.set(originalId, number) }));
    await sql`update comments set number = ${number}, series = ${series} where id = ${id}`.execute(database);
    if (fact) {
      seq += 1;
      await sql`update facts set seq = ${seq}, body = ${JSON.stringify({ ...JSON.parse(fact), number, series })}
        where "teamId" = ${teamId} and kind = 'comment' and id = ${id}`.execute(database);
    }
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
