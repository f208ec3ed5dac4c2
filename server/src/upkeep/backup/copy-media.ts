import { formatCount } from "@reelpass/shared/format";
import { TEMPORARY_KINDS } from "../../media/catalog/files.ts";
import { handleMissingFile } from "../../media/catalog/missing-files.ts";
import { listWholeReceived, markReceivedMissing } from "../../media/catalog/received-files.ts";
import { STORED_CLOCK } from "../../platform/db/clock-guard.ts";
import type { Database } from "../../platform/db/database.ts";
import { releaseLeases } from "../../platform/jobs/queue.ts";
import { type MediaStore, MissingFileError } from "../../platform/storage/store.ts";
import type { TitledFile } from "../compare-storage.ts";

export type MissingFile = TitledFile;

interface Copied {
  videoCount: number;
  /** Files that the database names as stored, and that were absent or had another size. */
  missing: MissingFile[];
}

async function copyFile(from: MediaStore, to: MediaStore, { key, size }: TitledFile): Promise<boolean> {
  if ((await from.sizeOf(key)) !== size) {
    return false;
  }
  return from
    .withLocalFile(key, (path) => to.put(key, path))
    .then(
      () => true,
      (error) => (error instanceof MissingFileError ? false : Promise.reject(error)),
    );
}

/** Copies the files that `database` names. It is a private copy, and is updated to name only what was copied. */
export async function copyMedia(database: Database, from: MediaStore, to: MediaStore): Promise<Copied> {
  const { sql } = database;
  const writer = { database, now: Date.now };
  const copied: Copied = { videoCount: 0, missing: [] };
  await sql.deleteFrom("files").where("kind", "in", TEMPORARY_KINDS).execute();
  await sql.deleteFrom("segmentBytes").execute();
  const files = await sql
    .selectFrom("files")
    .innerJoin("videos", "videos.id", "files.videoId")
    .selectAll("files")
    .select(["title", "status"])
    .where("state", "=", "stored")
    .execute();
  for (const { status, ...file } of files) {
    // An unfinished upload is left out. The device that is sending it still has it all.
    const isUnfinished = file.kind === "original" && status === "uploading";
    if (!isUnfinished && (await copyFile(from, to, file))) {
      copied.videoCount += Number(file.kind === "original");
    } else {
      await handleMissingFile(writer, { id: file.videoId, teamId: file.teamId }, file.key);
      copied.missing.push(...(isUnfinished ? [] : [file]));
    }
  }
  await sql.deleteFrom("files").where("state", "=", "dropped").execute();
  for (const file of await listWholeReceived(sql)) {
    if (!(await copyFile(from, to, file))) {
      await markReceivedMissing(writer, file.teamId, file.key);
      copied.missing.push(file);
    }
  }
  // A guest's unfinished upload is left out too, and starts again.
  await sql.deleteFrom("receivedFiles").where("state", "in", ["uploading", "dropped"]).execute();
  await releaseLeases(sql);
  // A backup's age is not a leap of the clock.
  await sql.deleteFrom("serverValues").where("name", "=", STORED_CLOCK).execute();
  return copied;
}

export function describeFile({ kind, title, key }: MissingFile): string {
  return `the ${kind} file of ${JSON.stringify(title)} (${key})`;
}

export function describeMissing(missing: MissingFile[], location: string): string {
  const count = formatCount(missing.length, "file");
  return [
    `Missing from ${location}, or not whole: ${count}.`,
    ...missing.map((file) => `  ${describeFile(file)}`),
  ].join("\n");
}
