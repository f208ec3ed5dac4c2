import { setTimeout as sleep } from "node:timers/promises";
import { newId } from "@reelpass/shared/ids";
import { SECOND } from "@reelpass/shared/time";
import { Kysely, PostgresDialect } from "kysely";
import pg from "pg";
import { RateLimiterPostgres } from "rate-limiter-flexible";
import { OperatorError } from "../operator-error.ts";
import type { Database, FixedQuery, Notice } from "./database.ts";
import { createKeyedQueue } from "./keyed-queue.ts";
import { migrate } from "./migrate.ts";
import type { Tables } from "./tables.ts";

const CHANNEL = "reelpass";
const LOCK_RETRY = 10;
const LISTEN_RETRY = 250;
/** Another process may die between its commit and its notice, so everything is looked at this often. */
const RECHECK_INTERVAL = 10 * SECOND;

/** A lost connection also fails the query that next needs it, which is where it is dealt with. */
const ignore = () => undefined;

function connectionOptions(connectionString: string, role: string): pg.PoolConfig {
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  return {
    connectionString,
    types,
    application_name: `reelpass ${role}`,
    keepAlive: true,
    connectionTimeoutMillis: 10 * SECOND,
  };
}

function openPool(options: pg.PoolConfig): pg.Pool {
  return new pg.Pool(options).on("error", ignore).on("connect", (client) => client.on("error", ignore));
}

/** Holds a LISTEN connection, and after each gap in it says that notices were missed. */
function keepListening(url: string, hear: (notice: Notice, sender?: string) => void) {
  let client: pg.Client;
  let isClosed = false;
  const rechecks = setInterval(() => hear({ type: "missed" }), RECHECK_INTERVAL);

  async function connect(): Promise<void> {
    client = new pg.Client(connectionOptions(url, "listener")).on("error", ignore);
    client.on("notification", ({ payload = "" }) => {
      const { notice, sender } = JSON.parse(payload);
      hear(notice, sender);
    });
    await client.connect();
    await client.query(`listen ${CHANNEL}`);
    client.once("end", reconnect);
  }

  async function reconnect(): Promise<void> {
    await sleep(LISTEN_RETRY);
    if (!isClosed) {
      await connect().then(
        () => hear({ type: "missed" }),
        () => client.end().then(reconnect, reconnect),
      );
    }
  }

  return {
    started: connect(),
    close() {
      isClosed = true;
      clearInterval(rechecks);
      return client.end();
    },
  };
}

/** Advisory locks die with their connection, so a killed process holds none. */
function createLocks(url: string) {
  // One connection for all locks, polled: blocking on each would need a connection for every waiter.
  const pool = openPool({ ...connectionOptions(url, "locks"), max: 1, idleTimeoutMillis: 0 });
  const inTurn = createKeyedQueue();
  const ask = async (name: string, key: string) =>
    (await pool.query(`select ${name}(hashtextextended($1, 0)) as done`, [key])).rows[0].done;
  const exclusive: Database["exclusive"] = (key, work) =>
    inTurn(key, async () => {
      while (!(await ask("pg_try_advisory_lock", key))) {
        await sleep(LOCK_RETRY);
      }
      return work().finally(() => ask("pg_advisory_unlock", key).catch(ignore));
    });
  return { exclusive, close: () => pool.end() };
}

export async function openPostgres(url: string): Promise<Database> {
  const pool = openPool({ ...connectionOptions(url, "queries"), max: 10 });
  const sql = new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) });
  const locks = createLocks(url);
  const listeners: ((notice: Notice) => void)[] = [];
  const processId = newId();
  function hear(notice: Notice, sender?: string): void {
    for (const listener of sender === processId ? [] : listeners) {
      listener(notice);
    }
  }
  const listening = keepListening(url, hear);
  const sending = new Set<Promise<unknown>>();
  async function close(): Promise<void> {
    await Promise.all(sending);
    await Promise.allSettled([listening.close(), locks.close(), pool.end()]);
  }

  try {
    await listening.started;
    await locks.exclusive("migrate", async () => {
      await migrate(sql, "bytea");
      // The layout that rate-limiter-flexible expects. Its counts last a minute, so they skip the log.
      await pool.query(
        "create unlogged table if not exists limits (key text primary key, points integer not null default 0, expire bigint)",
      );
    });
  } catch (error) {
    await close();
    const { message, code } = error as NodeJS.ErrnoException;
    throw error instanceof OperatorError
      ? error
      : new OperatorError(`Cannot use the PostgreSQL database: ${message || code}`);
  }

  const prepared = new Map<FixedQuery<unknown>, { name: string; text: string }>();
  return {
    sql,
    async lookUp(query, ...values) {
      const statement = prepared.get(query) ?? {
        name: `fixed${prepared.size}`,
        text: query(sql).compile().sql,
      };
      prepared.set(query, statement);
      return (await pool.query({ ...statement, values })).rows[0];
    },
    locking: (query) => query.forNoKeyUpdate(),
    exclusive: locks.exclusive,
    limiter: (keyPrefix, points, duration) =>
      new RateLimiterPostgres({
        storeClient: pool,
        storeType: "pool",
        tableName: "limits",
        tableCreated: true,
        keyPrefix,
        points,
        duration,
      }),
    announce(notice) {
      hear(notice);
      // A lost notice only delays the news until the other processes' next recheck.
      const sent = pool
        .query("select pg_notify($1, $2)", [CHANNEL, JSON.stringify({ notice, sender: processId })])
        .catch(ignore);
      sending.add(sent);
      void sent.then(() => sending.delete(sent));
    },
    listen: (listener) => void listeners.push(listener),
    snapshot: (read) => sql.transaction().setIsolationLevel("repeatable read").execute(read),
    close,
  };
}
