import Sqlite from "better-sqlite3";
import type { CompiledQuery } from "kysely";
import type { Database } from "./database.ts";
import { compileFor, parametersFor, type Query } from "./prepared.ts";
import type { Sql } from "./tables.ts";

/**
 * A second connection for hot queries, so that they never queue behind a transaction. Taking SQLite's
 * read lock costs more than a lookup, so all that are asked for in one turn of the event loop run together.
 */
export function openReader(path: string, sql: Sql) {
  const connection = new Sqlite(path, { readonly: true });
  connection.pragma(`mmap_size = ${2 ** 30}`);
  const prepared = new Map<unknown, { compiled: CompiledQuery; statement: Sqlite.Statement }>();
  const waiting: {
    query: Query<never, unknown>;
    given: unknown[];
    resolve(row: never): void;
    reject(error: unknown): void;
  }[] = [];

  const answerAll = connection.transaction((lookups: typeof waiting) => {
    for (const { query, given, resolve } of lookups) {
      let ready = prepared.get(query);
      if (!ready) {
        const compiled = compileFor(sql, query, given);
        ready = { compiled, statement: connection.prepare(compiled.sql) };
        prepared.set(query, ready);
      }
      resolve(ready.statement.get(...parametersFor(ready.compiled, given)) as never);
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
      if (waiting.push({ query, given, resolve, reject }) === 1) {
        setImmediate(flush);
      }
    });
  return { lookUp, close: () => connection.close() };
}
