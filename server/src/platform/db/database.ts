import type { Logger } from "pino";
import type { RateLimiterAbstract } from "rate-limiter-flexible";
import type { Param, Query, ValuesFor } from "./prepared.ts";
import type { Sql } from "./tables.ts";

/** A notification to every server process. It only says what to re-read: the database holds the change. */
export type Notice =
  | { type: "team"; teamId: string }
  | { type: "access"; userId: string }
  | { type: "teamAccess"; teamId: string }
  /** Someone joined or left the team, or changed their name. */
  | { type: "members"; teamId: string }
  /** Jobs were added or cancelled. */
  | { type: "jobs" }
  | { type: "filesDropped" }
  | { type: "events"; teamId: string }
  | { type: "uploadWanted"; uploadId: string }
  /** Notices may have been lost, so look at everything. */
  | { type: "missed" };

/** Carries text of any length to the other processes that listen, and stores nothing. A message can be lost. */
export interface ProcessChannel {
  /** Messages arrive in order if each call waits for the last. The sender hears its own too. */
  send(json: string): Promise<void>;
  listen(listener: (json: string) => void): Promise<void>;
}

/** All that differs between one process on SQLite and several on PostgreSQL. */
export interface Database {
  sql: Sql;
  /** Whether other servers and workers may be using it too. */
  isShared: boolean;
  /** The first committed row of a hot query. It never waits for a writer. */
  lookUp<Params extends Param<string | number>[], Row>(
    query: Query<Params, Row>,
    ...given: ValuesFor<Params>
  ): Promise<Row | undefined>;
  /** Runs `work` while no process runs other work under the same key. */
  exclusive<Result>(key: string, work: () => Promise<Result>): Promise<Result>;
  limiter(name: string, points: number, seconds: number): RateLimiterAbstract;
  announce(notice: Notice): void;
  listen(listener: (notice: Notice) => void): void;
  /** For traffic that is too frequent for notices. Only a shared database has one. */
  channel?: ProcessChannel;
  /** Reads the database as it stood at one instant, without holding up any writer. */
  snapshot(read: (sql: Sql) => Promise<void>): Promise<void>;
  close(): Promise<void>;
}

export interface OpenOptions {
  log?: Logger;
  /** Refuses a database of an earlier version, instead of migrating it. */
  keepsSchema?: boolean;
}
