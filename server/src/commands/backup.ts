import { readdir } from "node:fs/promises";
import { copyTables, mediaFolderOf, writeManifest } from "../backup/backup-format.ts";
import { copyMedia, describeCount } from "../backup/copy-media.ts";
import { openDatabase, openExistingDatabase } from "../db/open-database.ts";
import { openDiskStore } from "../media/disk-store.ts";
import { openMediaStore } from "../media/open-store.ts";
import { OperatorError } from "../operator-error.ts";
import { type FlagValues, settingsFrom } from "./command.ts";

export async function run([folder = ""]: string[], flags: FlagValues): Promise<void> {
  if ((await readdir(folder).catch(() => [])).length > 0) {
    throw new OperatorError(`${folder} is not empty. Give each backup a new folder.`);
  }
  const settings = settingsFrom(flags);
  const live = await openExistingDatabase(settings);
  const copy = await openDatabase({ data: folder, database: undefined });
  await live.snapshot((from) => copy.sql.transaction().execute((to) => copyTables(from, to)));
  await live.close();
  // After the snapshot, so that every file that it names is already whole.
  const count = await copyMedia(
    copy,
    await openMediaStore(settings),
    await openDiskStore(mediaFolderOf(folder)),
  );
  await copy.close();
  await writeManifest(folder);
  console.log(`Backed up to ${folder}: ${describeCount(count)}`);
}
