import { chmod, copyFile } from "node:fs/promises";
import { checkManifest, copyTables, mediaFolderOf } from "../backup/backup-format.ts";
import { copyMedia, describeCount } from "../backup/copy-media.ts";
import { openDatabase, sqlitePath } from "../db/open-database.ts";
import { openSqlite } from "../db/sqlite.ts";
import { diskStoreAt } from "../media/disk-store.ts";
import { openMediaStore } from "../media/open-store.ts";
import { withScratchFile } from "../media/scratch.ts";
import { OperatorError } from "../operator-error.ts";
import { type FlagValues, settingsFrom } from "./command.ts";

export async function run([folder = ""]: string[], flags: FlagValues): Promise<void> {
  await checkManifest(folder);
  const settings = settingsFrom(flags);
  const target = await openDatabase(settings);
  if (await target.sql.selectFrom("users").select("id").limit(1).executeTakeFirst()) {
    throw new OperatorError(
      "The database already has accounts. Restore into a new data folder or an empty database.",
    );
  }
  const count = await withScratchFile(settings.data, async (path) => {
    // Opening migrates, which the backup itself must not undergo.
    await copyFile(sqlitePath(folder), path);
    await chmod(path, 0o600);
    const source = await openSqlite(path);
    // Files first: until the rows below are committed, a failed restore can simply be run again.
    const copied = await copyMedia(
      source,
      diskStoreAt(mediaFolderOf(folder)),
      await openMediaStore(settings),
    );
    await target.sql.transaction().execute(async (sql) => {
      await sql.deleteFrom("serverValues").execute();
      await sql.deleteFrom("invites").execute();
      await copyTables(source.sql, sql);
      await sql.deleteFrom("serverValues").where("name", "in", ["epoch", "restoredAt"]).execute();
      await sql
        .insertInto("serverValues")
        .values({ name: "restoredAt", value: String(Date.now()) })
        .execute();
    });
    await source.close();
    return copied;
  });
  await target.close();
  console.log(`Restored from ${folder}: ${describeCount(count)}`);
}
