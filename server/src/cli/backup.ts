import { readdir } from "node:fs/promises";
import { formatCount } from "@reelpass/shared/format";
import { isStillStored } from "../media/catalog/files.ts";
import { ignoreNotFound } from "../platform/config/ignore-not-found.ts";
import { OperatorError } from "../platform/config/operator-error.ts";
import type { Settings } from "../platform/config/settings.ts";
import type { Database } from "../platform/db/database.ts";
import { openDatabase, openExistingDatabase } from "../platform/db/open-database.ts";
import { openDiskStore } from "../platform/storage/disk-store.ts";
import { openMediaStore } from "../platform/storage/open-store.ts";
import { copyTables, mediaFolderOf, writeManifest } from "../upkeep/backup/backup-format.ts";
import { copyMedia, describeMissing } from "../upkeep/backup/copy-media.ts";
import { type FlagValues, settingsFrom } from "./command.ts";

async function backUp(live: Database, settings: Settings, folder: string): Promise<void> {
  const media = await openMediaStore(settings, live);
  await media.checkPresent();
  const copy = await openDatabase({ data: folder, database: undefined });
  await live.snapshot((from) => copy.sql.transaction().execute((to) => copyTables(from, to)));
  const target = openDiskStore(mediaFolderOf(folder), async () => false);
  await target.checkPresent();
  // After the snapshot, so that every file that it names is already whole.
  const copied = await copyMedia(copy, media, target);
  await copy.close();
  await writeManifest(folder);

  const missing = [];
  for (const file of copied.missing) {
    // A file that was deleted or replaced during the backup does not count as missing.
    if (await isStillStored(live.sql, file.key)) {
      missing.push(file);
    }
  }
  const count = formatCount(copied.videoCount, "video");
  if (missing.length > 0) {
    console.error(describeMissing(missing, media.location));
    throw new OperatorError(
      `The backup in ${folder} is incomplete: it holds ${count}, without the files above.`,
    );
  }
  console.log(`Backed up to ${folder}: ${count}.`);
}

export async function run([folder = ""]: string[], flags: FlagValues): Promise<void> {
  if ((await ignoreNotFound(readdir(folder)))?.length) {
    throw new OperatorError(`${folder} is not empty. Give each backup a new folder.`);
  }
  const settings = settingsFrom(flags);
  const live = await openExistingDatabase(settings);
  await backUp(live, settings, folder).finally(() => live.close());
}
