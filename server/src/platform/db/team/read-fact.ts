import type { Fact, FactOf } from "@reelpass/shared/facts";
import { type Param, runPrepared } from "../prepared.ts";
import type { Sql } from "../tables.ts";

const factById = (sql: Sql, teamId: Param<string>, kind: Param<Fact["kind"]>, id: Param<string>) =>
  sql
    .selectFrom("facts")
    .select("body")
    .where("teamId", "=", teamId)
    .where("kind", "=", kind)
    .where("id", "=", id);

/** Reads one fact, for the few things that are stored only as facts. */
export async function readFact<Kind extends Fact["kind"]>(
  sql: Sql,
  teamId: string,
  kind: Kind,
  id: string,
): Promise<FactOf<Kind> | undefined> {
  const [row] = await runPrepared(sql, factById, teamId, kind, id);
  return row && JSON.parse(row.body);
}
