import type { Fact, FactOf } from "@reelpass/shared/facts";
import type { Sql } from "../tables.ts";

/** Reads one fact, for the few things that are stored only as facts. */
export async function readFact<Kind extends Fact["kind"]>(
  sql: Sql,
  teamId: string,
  kind: Kind,
  id: string,
): Promise<FactOf<Kind> | undefined> {
  const row = await sql
    .selectFrom("facts")
    .select("body")
    .where((fact) => fact.and({ teamId, kind, id }))
    .executeTakeFirst();
  return row && JSON.parse(row.body);
}
