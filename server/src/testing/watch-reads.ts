import { CompiledQuery } from "kysely";
import { expect, inject, onTestFinished, vi } from "vitest";

/** Records the server's reads from now on, in transactions too. */
export function watchReads({ running }) {
  const { sql } = running.services.database;
  const spy = vi.spyOn(Object.getPrototypeOf(sql.getExecutor()), "executeQuery");
  onTestFinished(() => spy.mockRestore());
  const readsOf = (table) =>
    spy.mock.calls
      .map(([query], index) => ({ query, rows: spy.mock.settledResults[index]?.value?.rows ?? [] }))
      .filter(({ query }) => query.sql.startsWith("select") && query.sql.includes(`"${table}"`));
  return {
    /** Counts the rows returned by the queries that name a table. */
    rowsFrom: (table) => readsOf(table).flatMap(({ rows }) => rows).length,
    /** Lists how SQLite reaches a table in those queries. PostgreSQL plans by its statistics, so it lists none. */
    async plansFor(table) {
      expect(readsOf(table)).not.toEqual([]);
      const plans = await Promise.all(
        (inject("postgresUrl") ? [] : readsOf(table)).map(({ query }) =>
          sql.executeQuery(CompiledQuery.raw(`explain query plan ${query.sql}`, query.parameters)),
        ),
      );
      return plans
        .flatMap(({ rows }) => rows.map(({ detail }) => detail))
        .filter((step) => step.includes(` ${table} `));
    },
  };
}
