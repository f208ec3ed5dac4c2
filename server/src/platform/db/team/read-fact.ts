import type { Fact, FactOf } from "@reelpass/shared/facts";
import type { Sql } from "../tables.ts";

/** For the few things that are kept only as facts. */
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
