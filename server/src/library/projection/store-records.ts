import type { RecordMap } from "@reelpass/shared/team-document";
import type { Insertable, Updateable } from "kysely";
import { type Param, type ParamRow, runPrepared } from "../../platform/db/prepared.ts";
import type { Sql, Tables } from "../../platform/db/tables.ts";
import type { TeamChange } from "../../platform/db/team/change-team.ts";

function writesTo<Table extends RecordMap>(table: Table) {
  // Kysely cannot type a query on a table that is itself a type parameter.
  const name = table as "links";
  return {
    insert: (sql: Sql, rows: ParamRow<Record<string, unknown>>[]) =>
      sql.insertInto(name).values(rows as ParamRow<Insertable<Tables["links"]>>[]),
    update: (sql: Sql, id: Param<string>, changes: ParamRow<Updateable<Tables["links"]>>) =>
      sql.updateTable(name).set(changes).where("id", "=", id),
  };
}

const WRITES = { videos: writesTo("videos"), links: writesTo("links"), collections: writesTo("collections") };

/**
 * Inserts the rows that are new, and writes only the changed columns of the others. If another team
 * has taken an id or token in this very moment the insert fails, and the retry then finds their row.
 */
export async function storeRecords<Table extends RecordMap>(
  { sql }: TeamChange,
  table: Table,
  rows: (Insertable<Tables[Table]> & { id: string })[],
  stored: Map<string, Record<string, unknown>>,
): Promise<void> {
  const { insert, update } = WRITES[table];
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
