import type { Compilable } from "kysely";
import type { RateLimiterAbstract } from "rate-limiter-flexible";
import type { Sql } from "./tables.ts";

/** News for every server process. It only says where to look: the database holds what happened. */
export type Notice =
  | { type: "team"; teamId: string }
  | { type: "access"; userId: string }
  | { type: "videosRemoved" }
  | { type: "uploadWanted"; uploadId: string }
  /** Notices may have been lost, so look at everything. */
  | { type: "missed" };

/** A query whose text never changes, so that an engine can prepare it once. */
export type FixedQuery<Row> = (sql: Sql) => Compilable<Row>;

/** All that differs between one process on SQLite and several on PostgreSQL. */
export interface Database {
  sql: Sql;
  /** The first committed row of a hot query, with `values` in place of its parameters. It never waits for a writer. */
  lookUp<Row>(query: FixedQuery<Row>, ...values: (string | number)[]): Promise<Row | undefined>;
  /** The same query, holding its rows against other writers until the transaction ends. */
  locking<Query extends { forNoKeyUpdate(): Query }>(query: Query): Query;
  /** Runs `work` while no process runs other work under the same key. */
  exclusive<Result>(key: string, work: () => Promise<Result>): Promise<Result>;
  limiter(name: string, points: number, seconds: number): RateLimiterAbstract;
  announce(notice: Notice): void;
  listen(listener: (notice: Notice) => void): void;
  /** Reads the database as it stood at one instant, without holding up any writer. */
  snapshot(read: (sql: Sql) => Promise<void>): Promise<void>;
  close(): Promise<void>;
}
