import { cp, readFile } from "node:fs/promises";
import { join } from "node:path";
import Sqlite from "better-sqlite3";
import { Kysely, PostgresDialect } from "kysely";
import pg from "pg";
import { createMigrator } from "../platform/db/migrate.ts";

/** A folder that the first release left, with a video in every state. */
export const DATA_FOLDER_1 = join(import.meta.dirname, "../../../e2e/formats/data-folder-1");

/** Without this, the server would delete the sample's half-sent file as abandoned. */
const renewUploads = (sample) =>
  sample.prepare("update videos set uploadedAt = ? where status = 'uploading'").run(Date.now());

export async function copyDataFolder1(folder) {
  await cp(DATA_FOLDER_1, folder, { recursive: true });
  const copy = new Sqlite(join(folder, "reelpass.db"));
  renewUploads(copy);
  copy.close();
}

/** Fills an empty PostgreSQL database with that folder's rows, in the first release's schema. */
export async function loadSchema1(connectionString) {
  const sql = new Kysely({ dialect: new PostgresDialect({ pool: new pg.Pool({ connectionString }) }) });
  await createMigrator(sql, "bytea").migrateTo("001-initial");
  // From memory, since opening the sample itself would write beside it. Its header says WAL, which memory cannot do.
  const sample = new Sqlite((await readFile(join(DATA_FOLDER_1, "reelpass.db"))).fill(1, 18, 20));
  renewUploads(sample);
  const tables = sample.prepare(
    "select name from sqlite_master where type = 'table' and name not like 'kysely%'",
  );
  for (const table of tables.pluck().all()) {
    for (const row of sample.prepare(`select * from "${table}"`).all()) {
      await sql.insertInto(table).values(row).execute();
    }
  }
  await sql.destroy();
}
