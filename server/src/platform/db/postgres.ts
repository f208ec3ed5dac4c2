import { setTimeout as sleep } from "node:timers/promises";
import { newId } from "@reelpass/shared/ids";
import { SECOND } from "@reelpass/shared/time";
import { type CompiledQuery, Kysely, PostgresDialect } from "kysely";
import pg from "pg";
import { RateLimiterPostgres } from "rate-limiter-flexible";
import { OperatorError } from "../config/operator-error.ts";
import { withBoundedWait } from "./bounded-limiter.ts";
import type { Database, Notice, OpenOptions, ProcessChannel } from "./database.ts";
import { createLocalLocks } from "./locks.ts";
import { migrate } from "./migrate.ts";
import { createPartJoiner, toParts } from "./notify-parts.ts";
import { compileFor, parametersFor } from "./prepared.ts";
import type { Tables } from "./tables.ts";

const CHANNEL = "reelpass";
const RELAY_CHANNEL = "reelpass_relay";
const LOCK_RETRY = 10;
const LISTEN_RETRY = 250;
/** Another process may die between its commit and its notice, so everything is looked at this often. */
const RECHECK_INTERVAL = 10 * SECOND;

type OnLoss = (error: unknown) => void;

/**
 * To every other PostgreSQL client, `sslmode=require` means encrypted but not verified. node-postgres
 * verifies unless it is told to follow them, and so refuses a self-signed server.
 */
function withUsualSslModes(url: string): string {
  const isUnverified = /[?&]sslmode=(require|prefer)(&|$)/.test(url);
  return isUnverified && !url.includes("uselibpqcompat=") ? `${url}&uselibpqcompat=true` : url;
}

function connectionOptions(url: string, role: string): pg.PoolConfig {
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  return {
    connectionString: withUsualSslModes(url),
    types,
    application_name: `reelpass ${role}`,
    keepAlive: true,
    connectionTimeoutMillis: 10 * SECOND,
  };
}

function openPool(options: pg.PoolConfig, onLoss: OnLoss): pg.Pool {
  return new pg.Pool(options).on("error", onLoss).on("connect", (client) => client.on("error", onLoss));
}

/** Holds a LISTEN connection, and after each gap in it says that notices were missed. */
function keepListening(url: string, deliver: (notice: Notice, sender?: string) => void, onLoss: OnLoss) {
  let client: pg.Client;
  let isClosed = false;
  let hearPart: ((part: string) => void) | undefined;
  const rechecks = setInterval(() => deliver({ type: "missed" }), RECHECK_INTERVAL);

  async function connect(): Promise<void> {
    client = new pg.Client(connectionOptions(url, "listener")).on("error", onLoss);
    client.on("notification", ({ channel, payload = "" }) => {
      if (channel === RELAY_CHANNEL) {
        hearPart?.(payload);
      } else {
        const { notice, sender } = JSON.parse(payload);
        deliver(notice, sender);
      }
    });
    await client.connect();
    await client.query(`listen ${CHANNEL}`);
    if (hearPart) {
      await client.query(`listen ${RELAY_CHANNEL}`);
    }
    client.once("end", reconnect);
  }

  async function reconnect(): Promise<void> {
    await sleep(LISTEN_RETRY);
    if (!isClosed) {
      await connect().then(
        () => deliver({ type: "missed" }),
        () => client.end().then(reconnect, reconnect),
      );
    }
  }

  // Sent on this connection, so that it never waits behind the pool's queries.
  const channel: ProcessChannel = {
    async send(json) {
      await client.query("select pg_notify($1, unnest($2::text[]))", [RELAY_CHANNEL, toParts(json)]);
    },
    async listen(listener) {
      hearPart = createPartJoiner(listener);
      // If the connection is lost, the next one listens.
      await client.query(`listen ${RELAY_CHANNEL}`).catch(onLoss);
    },
  };

  return {
    channel,
    started: connect(),
    close() {
      isClosed = true;
      clearInterval(rechecks);
      return client.end();
    },
  };
}

/**
 * Creates cross-process locks. They are advisory locks, which end with their connection, so a killed process
 * holds none.
 */
function createLocks(url: string, onLoss: OnLoss) {
  // One connection for all locks, polled: blocking on each would need a connection for every waiter.
  const pool = openPool({ ...connectionOptions(url, "locks"), max: 1, idleTimeoutMillis: 0 }, onLoss);
  const serially = createLocalLocks();
  const ask = async (name: string, key: string) =>
    (await pool.query(`select ${name}(hashtextextended($1, 0)) as done`, [key])).rows[0].done;
  const exclusive: Database["exclusive"] = (key, work) =>
    serially(key, async () => {
      while (!(await ask("pg_try_advisory_lock", key))) {
        await sleep(LOCK_RETRY);
      }
      // Unlocking fails only with the connection, which has taken the lock with it.
      return work().finally(() => ask("pg_advisory_unlock", key).catch(onLoss));
    });
  return { exclusive, close: () => pool.end() };
}

export async function openPostgres(url: string, options: OpenOptions): Promise<Database> {
  // Only logged: the next query makes a new connection, or fails where its failure is dealt with.
  // The error itself is left out, since it holds the whole client and so its password.
  const onLoss: OnLoss = (error) => options.log?.warn({ cause: String(error) }, "lost a database connection");
  const pool = openPool({ ...connectionOptions(url, "queries"), max: 10 }, onLoss);
  const sql = new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) });
  const locks = createLocks(url, onLoss);
  const listeners: ((notice: Notice) => void)[] = [];
  const processId = newId();
  function deliver(notice: Notice, sender?: string): void {
    for (const listener of sender === processId ? [] : listeners) {
      listener(notice);
    }
  }
  const listening = keepListening(url, deliver, onLoss);
  const sending = new Set<Promise<unknown>>();
  async function close(): Promise<void> {
    await Promise.all(sending);
    await Promise.allSettled([listening.close(), locks.close(), pool.end()]);
  }

  try {
    await listening.started;
    await locks.exclusive("migrate", async () => {
      await migrate(sql, "bytea", options);
      // The layout that rate-limiter-flexible expects. Its counts last a minute, so they skip the write-ahead log.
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

  const prepared = new Map<unknown, { name: string; compiled: CompiledQuery }>();
  return {
    sql,
    isShared: true,
    async lookUp(query, ...given) {
      const ready = prepared.get(query) ?? {
        name: `lookup${prepared.size}`,
        compiled: compileFor(sql, query, given),
      };
      prepared.set(query, ready);
      const { name, compiled } = ready;
      return (await pool.query({ name, text: compiled.sql, values: parametersFor(compiled, given) })).rows[0];
    },
    exclusive: locks.exclusive,
    limiter: (keyPrefix, points, duration) =>
      withBoundedWait(
        new RateLimiterPostgres({
          storeClient: pool,
          storeType: "pool",
          tableName: "limits",
          tableCreated: true,
          keyPrefix,
          points,
          duration,
        }),
      ),
    announce(notice) {
      deliver(notice);
      // A lost notice only delays the news until the other processes' next recheck.
      const sent = pool
        .query("select pg_notify($1, $2)", [CHANNEL, JSON.stringify({ notice, sender: processId })])
        .catch(onLoss);
      sending.add(sent);
      void sent.then(() => sending.delete(sent));
    },
    listen: (listener) => void listeners.push(listener),
    channel: listening.channel,
    snapshot: (read) => sql.transaction().setIsolationLevel("repeatable read").execute(read),
    close,
  };
}
