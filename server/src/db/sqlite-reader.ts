import Sqlite from "better-sqlite3";
import type { CompiledQuery } from "kysely";
import type { Database } from "./database.ts";
import { compileOnce } from "./prepared.ts";
import type { Sql } from "./tables.ts";

/**
 * A second connection for hot queries, so that they never queue behind a transaction. Taking SQLite's
 * read lock costs more than a lookup, so all that are asked for in one turn of the event loop run together.
 */
export function openReader(path: string, sql: Sql) {
  const connection = new Sqlite(path, { readonly: true });
  connection.pragma(`mmap_size = ${2 ** 30}`);
  const statements = new Map<string, Sqlite.Statement>();
  const waiting: { query: CompiledQuery; resolve(row: never): void; reject(error: unknown): void }[] = [];

  const answerAll = connection.transaction((lookups: typeof waiting) => {
    for (const { query, resolve } of lookups) {
      let statement = statements.get(query.sql);
      if (!statement) {
        statement = connection.prepare(query.sql);
        statements.set(query.sql, statement);
      }
      resolve(statement.get(query.parameters) as never);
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

  const lookUp: Database["lookUp"] = (query, ...given) =>
    new Promise((resolve, reject) => {
      if (waiting.push({ query: compileOnce(sql, query, given), resolve, reject }) === 1) {
        setImmediate(flush);
      }
    });
  return { lookUp, close: () => connection.close() };
}
