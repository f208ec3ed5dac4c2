import { chmod, copyFile } from "node:fs/promises";
import { formatCount } from "@reelpass/shared/format";
import { OperatorError } from "../platform/config/operator-error.ts";
import { openDatabase, sqlitePath } from "../platform/db/open-database.ts";
import { openSqlite } from "../platform/db/sqlite.ts";
import { openMediaStore } from "../platform/storage/open-store.ts";
import { withScratchFile } from "../platform/storage/scratch.ts";
import { checkManifest, copyTables, mediaFolderOf } from "../upkeep/backup/backup-format.ts";
import { copyMedia, describeMissing } from "../upkeep/backup/copy-media.ts";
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
  const { videoCount, missing } = await withScratchFile(settings.data, async (path) => {
    // Opening a database migrates it, so work on a copy and leave the backup unchanged.
    await copyFile(sqlitePath(folder), path);
    await chmod(path, 0o600);
    const source = await openSqlite(path);
    const backedUp = await openMediaStore({ ...settings, media: mediaFolderOf(folder) }, source);
    // Files first: until the rows below are committed, a failed restore can simply be run again.
    const copied = await copyMedia(source, backedUp, await openMediaStore(settings, target));
    await target.sql.transaction().execute(async (sql) => {
      await sql.deleteFrom("serverValues").execute();
      await sql.deleteFrom("invites").execute();
      await copyTables(source.sql, sql);
      await sql.deleteFrom("serverValues").where("name", "in", ["epoch", "restoredAt"]).execute();
      await sql.updateTable("teams").set({ wasPaused: 1 }).execute();
      await sql
        .insertInto("serverValues")
        .values({ name: "restoredAt", value: String(Date.now()) })
        .execute();
    });
    await source.close();
    return copied;
  });
  await target.close();
  const count = formatCount(videoCount, "video");
  if (missing.length > 0) {
    console.error(describeMissing(missing, mediaFolderOf(folder)));
    throw new OperatorError(
      `Restored ${count} and everything else, but not the files above. The server can be started.`,
    );
  }
  console.log(`Restored from ${folder}: ${count}.`);
}
