import Sqlite from "better-sqlite3";
import { Kysely, type SelectModifierNode, SqliteAdapter, SqliteDialect, SqliteQueryCompiler } from "kysely";
import { RateLimiterMemory } from "rate-limiter-flexible";
import { withBoundedWait } from "./bounded-limiter.ts";
import type { Database, Notice, OpenOptions } from "./database.ts";
import { createLocalLocks } from "./locks.ts";
import { migrate } from "./migrate.ts";
import { openReader } from "./sqlite-reader.ts";
import type { Tables } from "./tables.ts";

const CACHED_STATEMENTS = 300;
const MAX_CACHED_TEXT_LENGTH = 20_000;

/** Kysely leaves SQLite's migrations outside a transaction, where a crash would leave half of one. */
class TransactionalAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl() {
    return true;
  }
}

/** Leaves out `for update` and `skip locked`: a transaction here already holds the whole database. */
class CompilerWithoutRowLocks extends SqliteQueryCompiler {
  protected override visitSelectModifier(node: SelectModifierNode): void {
    if (node.modifier === "Distinct") {
      super.visitSelectModifier(node);
    }
  }
}

class Dialect extends SqliteDialect {
  override createQueryCompiler() {
    return new CompilerWithoutRowLocks();
  }

  override createAdapter() {
    return new TransactionalAdapter();
  }
}

function withStatementCache(connection: Sqlite.Database) {
  const statements = new Map<string, Sqlite.Statement>();
  return {
    close: () => connection.close(),
    prepare(text: string) {
      // A plain BEGIN that has read fails at its first write if another process (a command) wrote meanwhile.
      const statement =
        statements.get(text) ?? connection.prepare(text === "begin" ? "begin immediate" : text);
      if (statements.size >= CACHED_STATEMENTS) {
        statements.clear();
      }
      if (text.length <= MAX_CACHED_TEXT_LENGTH) {
        statements.set(text, statement);
      }
      // SQLite has already rolled back after a full disk, and a failing ROLLBACK would hide that cause.
      return text === "rollback" && !connection.inTransaction ? connection.prepare("select 1") : statement;
    },
  };
}

export async function openSqlite(path: string, options: OpenOptions = {}): Promise<Database> {
  const writer = new Sqlite(path);
  writer.pragma("journal_mode = WAL");
  // Every commit reaches the disk before anyone is told of it.
  writer.pragma("synchronous = FULL");
  writer.pragma("foreign_keys = ON");
  const sql = new Kysely<Tables>({ dialect: new Dialect({ database: withStatementCache(writer) }) });
  await migrate(sql, "blob", options).catch((error) => {
    writer.close();
    throw error;
  });

  const reader = openReader(path, sql);
  const listeners: ((notice: Notice) => void)[] = [];
  function announce(notice: Notice): void {
    for (const listener of listeners) {
      listener(notice);
    }
  }

  // This number moves only when another process commits, such as `reelpass reset-password`.
  const dataVersion = writer.prepare("pragma data_version").pluck();
  let seenVersion = dataVersion.get();
  const watcher = setInterval(() => {
    const version = dataVersion.get();
    if (version !== seenVersion) {
      seenVersion = version;
      announce({ type: "missed" });
    }
  }, 500).unref();

  return {
    sql,
    isShared: false,
    lookUp: reader.lookUp,
    exclusive: createLocalLocks(),
    limiter: (keyPrefix, points, duration) =>
      withBoundedWait(new RateLimiterMemory({ keyPrefix, points, duration })),
    announce,
    listen: (listener) => void listeners.push(listener),
    async snapshot(read) {
      const view = new Kysely<Tables>({
        dialect: new Dialect({ database: new Sqlite(path, { readonly: true }) }),
      });
      await view
        .transaction()
        .execute(read)
        .finally(() => view.destroy());
    },
    async close() {
      clearInterval(watcher);
      reader.close();
      await sql.destroy();
    },
  };
}
