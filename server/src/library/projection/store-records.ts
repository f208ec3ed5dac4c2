import type { RecordMap } from "@reelpass/shared/team-document";
import type { Insertable, Selectable, Updateable } from "kysely";
import { type Param, type ParamRow, runPrepared } from "../../platform/db/prepared.ts";
import type { Sql, Tables } from "../../platform/db/tables.ts";
import type { TeamChange } from "../../platform/db/team/change-team.ts";

/** The records that have a creator. */
type RecordTable = Exclude<RecordMap, "projects">;

function queriesOn<Table extends RecordTable>(table: Table) {
  // Kysely cannot type a query on a table that is itself a type parameter.
  const name = table as "links";
  return {
    select: (sql: Sql, ids: Param<string>[]) =>
      sql
        .selectFrom(`${name} as record`)
        .innerJoin("users", "users.id", "record.creatorId")
        .selectAll("record")
        .select("users.name as creatorName")
        .where("record.id", "in", ids),
    insert: (sql: Sql, rows: ParamRow<Record<string, unknown>>[]) =>
      sql.insertInto(name).values(rows as ParamRow<Insertable<Tables["links"]>>[]),
    update: (sql: Sql, id: Param<string>, changes: ParamRow<Updateable<Tables["links"]>>) =>
      sql.updateTable(name).set(changes).where("id", "=", id),
  };
}

const QUERIES = {
  videos: queriesOn("videos"),
  links: queriesOn("links"),
  collections: queriesOn("collections"),
};

/** Reads stored records of any team, each with its creator's name. Returns them by id. */
export async function readRecords<Table extends RecordTable>(sql: Sql, table: Table, ids: Iterable<string>) {
  const rows = await runPrepared(sql, QUERIES[table].select, [...ids]);
  return new Map(
    rows.map((row) => [row.id, row as unknown as Selectable<Tables[Table]> & { creatorName: string }]),
  );
}

/**
 * Inserts the rows that are new, and writes only the changed columns of the others. If another team
 * has taken an id or token in this very moment the insert fails, and the retry then finds their row.
 */
export async function storeRecords<Table extends RecordTable>(
  { sql }: TeamChange,
  table: Table,
  rows: (Insertable<Tables[Table]> & { id: string })[],
  stored: Map<string, Record<string, unknown>>,
): Promise<void> {
  const { insert, update } = QUERIES[table];
  await runPrepared(
    sql,
    insert,
    rows.filter(({ id }) => !stored.has(id)),
  );
  for (const row of rows) {
    const before = stored.get(row.id);
    const changes = before ? Object.entries(row).filter(([column, value]) => before[column] !== value) : [];
    if (changes.length > 0) {
      await runPrepared(sql, update, row.id, Object.fromEntries(changes));
    }
  }
}
