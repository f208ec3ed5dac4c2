import type { Insertable } from "kysely";
import { runShaped } from "../db/run-shaped.ts";
import type { Tables } from "../db/tables.ts";
import type { TeamChange } from "../teams/change-team.ts";

type Row = Insertable<Tables["links"]>;

/**
 * Inserts the rows that are new, and writes only the changed columns of the others. If another team
 * has taken an id or token in this very moment the insert fails, and the retry then finds their row.
 */
export async function storeRecords<Table extends "videos" | "links">(
  { sql }: TeamChange,
  name: Table,
  given: Insertable<Tables[Table]>[],
  stored: Map<string, Record<string, unknown>>,
): Promise<void> {
  const [table, rows] = [name as "links", given as Row[]];
  const fresh = rows.filter(({ id }) => !stored.has(id));
  const columns = Object.keys(fresh[0] ?? {}) as (keyof Row)[];
  const values = fresh.flatMap((row) => columns.map((column) => row[column]));
  await runShaped(sql, `insert ${table} ${columns}`, values, () => sql.insertInto(table).values(fresh));

  for (const row of rows) {
    const before = stored.get(row.id);
    const changes = Object.fromEntries(
      Object.entries(row).filter(([column, value]) => before && before[column] !== value),
    );
    if (Object.keys(changes).length > 0) {
      await runShaped(
        sql,
        `update ${table} ${Object.keys(changes)}`,
        [...Object.values(changes), row.id],
        () => sql.updateTable(table).set(changes).where("id", "=", row.id),
      );
    }
  }
}
