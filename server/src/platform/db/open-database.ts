import { constants, existsSync } from "node:fs";
import { access, mkdir } from "node:fs/promises";
import { join } from "node:path";
import { OperatorError } from "../config/operator-error.ts";
import type { Settings } from "../config/settings.ts";
import type { Database, OpenOptions } from "./database.ts";

export function sqlitePath(folder: string): string {
  return join(folder, "reelpass.db");
}

export async function openDatabase(
  { data, database }: Pick<Settings, "data" | "database">,
  options: OpenOptions = {},
): Promise<Database> {
  // The folder may hold the key that opens link passwords, so it is private to this user.
  await mkdir(data, { recursive: true, mode: 0o700 });
  await access(data, constants.W_OK);
  return database
    ? (await import("./postgres.ts")).openPostgres(database, options)
    : (await import("./sqlite.ts")).openSqlite(sqlitePath(data), options);
}

/** Opens a database only if it exists, so that a mistyped folder does not get a new, empty one. */
export async function openExistingDatabase(settings: Settings, options?: OpenOptions): Promise<Database> {
  if (!settings.database && !existsSync(sqlitePath(settings.data))) {
    throw new OperatorError(
      `There is no Reelpass database in ${settings.data}. Name its folder with --data.`,
    );
  }
  return openDatabase(settings, options);
}
