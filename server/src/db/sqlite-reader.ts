import Sqlite from "better-sqlite3";
import type { FixedQuery } from "./database.ts";
import type { Sql } from "./tables.ts";

/**
 * A second connection for hot queries, so that they never queue behind a transaction. Taking SQLite's
 * read lock costs more than a lookup, so all that are asked for in one turn of the event loop run together.
 */
export function openReader(path: string, sql: Sql) {
  const connection = new Sqlite(path, { readonly: true });
  connection.pragma(`mmap_size = ${2 ** 30}`);
  const prepared = new Map<FixedQuery<unknown>, Sqlite.Statement>();
  const waiting: {
    query: FixedQuery<unknown>;
    values: unknown[];
    resolve(row: never): void;
    reject(error: unknown): void;
  }[] = [];

  const answerAll = connection.transaction((lookups: typeof waiting) => {
    for (const { query, values, resolve } of lookups) {
      let statement = prepared.get(query);
      if (!statement) {
        statement = connection.prepare(query(sql).compile().sql);
        prepared.set(query, statement);
      }
      resolve(statement.get(...values) as never);
    }
  });

  function flush(): void {
    const lookups = waiting.splice(0);
    try {
      answerAll(lookups);
    } catch (error) {
      for (const { reject } of lookups) {
        reject(error);
      }
    }
  }

  return {
    close: () => connection.close(),
    lookUp: <Row>(query: FixedQuery<Row>, ...values: unknown[]) =>
      new Promise<Row | undefined>((resolve, reject) => {
        if (waiting.push({ query, values, resolve, reject }) === 1) {
          setImmediate(flush);
        }
      }),
  };
}
