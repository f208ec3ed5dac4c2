import { existsSync } from "node:fs";
import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { OperatorError } from "../operator-error.ts";
import type { Settings } from "../settings.ts";
import type { Database } from "./database.ts";
import { openSqlite } from "./sqlite.ts";

function sqlitePath(settings: Settings): string {
  return join(settings.data, "reelpass.db");
}

/** For commands that would otherwise answer a mistyped folder by making an empty database in it. */
export async function openExistingDatabase(settings: Settings): Promise<Database> {
  if (!existsSync(sqlitePath(settings))) {
    throw new OperatorError(
      `There is no Reelpass database in ${settings.data}. Name its folder with --data.`,
    );
  }
  return openDatabase(settings);
}

export async function openDatabase(settings: Settings): Promise<Database> {
  // The folder holds the key that opens link passwords, so it is private to this user.
  await mkdir(settings.data, { recursive: true, mode: 0o700 });
  return openSqlite(sqlitePath(settings));
}
