import { type Insertable, sql as raw } from "kysely";
import type { Tables } from "../db/tables.ts";
import type { TeamChange } from "../teams/change-team.ts";

/** Inserts the rows, or overwrites the columns that they name. All must name the same ones. */
export async function upsert<Table extends "videos" | "links">(
  { sql, teamId }: TeamChange,
  table: Table,
  rows: Insertable<Tables[Table]>[],
): Promise<void> {
  const [first] = rows;
  if (!first) {
    return;
  }
  const { numInsertedOrUpdatedRows } = await sql
    .insertInto(table as "links")
    .values(rows as Insertable<Tables["links"]>[])
    .onConflict((conflict) =>
      conflict
        .column("id")
        .doUpdateSet(() =>
          Object.fromEntries(Object.keys(first).map((name) => [name, raw.ref(`excluded.${name}`)])),
        )
        .where(`${table}.teamId` as "links.teamId", "=", teamId),
    )
    .executeTakeFirst();
  if (Number(numInsertedOrUpdatedRows) !== rows.length) {
    // The write is tried again, and then finds the other team's row.
    throw new Error("Another team took an id at the same moment");
  }
}
