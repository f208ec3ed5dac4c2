import { stat } from "node:fs/promises";
import { formatBytes, formatCount } from "@reelpass/shared/format";
import { handleMissingFile } from "../media/catalog/missing-files.ts";
import { ignoreNotFound } from "../platform/config/ignore-not-found.ts";
import { OperatorError } from "../platform/config/operator-error.ts";
import type { Settings } from "../platform/config/settings.ts";
import type { Database } from "../platform/db/database.ts";
import { openExistingDatabase } from "../platform/db/open-database.ts";
import { openDiskStore } from "../platform/storage/disk-store.ts";
import { openMediaStore } from "../platform/storage/open-store.ts";
import type { MediaStore } from "../platform/storage/store.ts";
import { describeFile } from "../upkeep/backup/copy-media.ts";
import { type Comparison, compareStorage, expiredOrphans, ORPHAN_GRACE } from "../upkeep/compare-storage.ts";
import { type FlagValues, settingsFrom } from "./command.ts";

function describeProblems({ faulty, orphans, foreign }: Comparison, now: number): string[] {
  return [
    ...faulty.map((file) =>
      file.foundSize === undefined
        ? `Missing: ${describeFile(file)}`
        : `Wrong size: ${describeFile(file)} has ${file.foundSize} bytes, not ${file.size}`,
    ),
    ...orphans.map(
      ({ key, size, modifiedAt }) =>
        `No row: ${key} (${formatBytes(size)})${modifiedAt < now - ORPHAN_GRACE ? "" : ", left alone until it is a day old"}`,
    ),
    ...foreign.map((name) => `Not Reelpass's, and never touched: ${JSON.stringify(name)}`),
  ];
}

/** Opens the store for `--fix`. A missing folder is an error, but an empty one is accepted as really empty. */
async function openStoreToFix(settings: Settings, database: Database): Promise<MediaStore> {
  const media = await openMediaStore(settings, database);
  const isFolder = (await ignoreNotFound(stat(media.location)))?.isDirectory();
  return isFolder ? openDiskStore(media.location, async () => false) : media;
}

async function check(database: Database, settings: Settings, shouldFix: boolean): Promise<void> {
  const media = await (shouldFix ? openStoreToFix : openMediaStore)(settings, database);
  const comparison = await compareStorage({ database, media });
  const { rowCount, faulty } = comparison;
  const orphans = expiredOrphans(comparison, Date.now());
  for (const line of describeProblems(comparison, Date.now())) {
    console.log(line);
  }
  const counts = `${faulty.length} missing or of the wrong size, ${comparison.orphans.length} with no row`;
  console.log(`Checked ${formatCount(rowCount, "file")} in ${media.location}: ${counts}.`);
  if (faulty.length + orphans.length === 0) {
    return;
  }
  if (!shouldFix) {
    throw new OperatorError(
      "The database and the storage disagree. Nothing was changed; --fix mends what it can.",
    );
  }
  if (comparison.isUnrelated) {
    throw new OperatorError(
      "No stored file belongs to a video in this database. Check --data, --database and --media.",
    );
  }
  for (const { videoId, teamId, key } of faulty) {
    await handleMissingFile({ database, now: Date.now }, { id: videoId, teamId }, key);
  }
  for (const { key } of orphans) {
    await media.remove(key);
  }
  console.log(
    `Deleted ${formatCount(orphans.length, "file")}. A lost copy or poster is made again, and a video without its original can be uploaded again.`,
  );
}

export async function run(_: string[], flags: FlagValues): Promise<void> {
  const settings = settingsFrom(flags);
  const database = await openExistingDatabase(settings, { keepsSchema: !flags.fix });
  await check(database, settings, flags.fix === true).finally(() => database.close());
}
