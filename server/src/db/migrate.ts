import { type Kysely, Migrator } from "kysely";
import { OperatorError } from "../operator-error.ts";
import * as initial from "./migrations/001-initial.ts";
import type { Sql } from "./tables.ts";

/** A released migration never changes: add the next one. The schema's version is their count. */
const MIGRATIONS = { "001-initial": initial.up };

export async function migrate(sql: Sql, binary: "blob" | "bytea"): Promise<void> {
  const migrations = Object.entries(MIGRATIONS).map(([name, up]) => [
    name,
    { up: (db: Kysely<unknown>) => up(db, binary) },
  ]);
  const provider = { getMigrations: async () => Object.fromEntries(migrations) };
  const { error } = await new Migrator({ db: sql, provider }).migrateToLatest();
  if (error instanceof Error && error.message.startsWith("corrupted migrations")) {
    throw new OperatorError("The database was written by a newer version of Reelpass. Upgrade to open it.");
  }
  if (error) {
    throw error;
  }
}
