import { Dexie, type Table } from "dexie";
import type { Collection, Link, Listed, Video, VideoRow } from "./row-types.ts";

type SomeValue = { value: object | null };

/** Whether the record is in the library or in the trash. */
export function exists<SomeRow extends SomeValue>(row: SomeRow | undefined): row is Listed<SomeRow> {
  return row !== undefined && row.value !== null;
}

export function isInTrash(row: SomeValue | undefined): boolean {
  return exists(row) && "trashId" in row.value && Boolean(row.value.trashId);
}

/** Whether the record is in the library, and not in the trash. */
export function isListed<SomeRow extends SomeValue>(row: SomeRow | undefined): row is Listed<SomeRow> {
  return exists(row) && !isInTrash(row);
}

/** Whether the record exists, and this device has not asked to delete it permanently. */
export function isKept<SomeRow extends SomeValue & Pick<VideoRow, "waiting">>(
  row: SomeRow | undefined,
): row is Listed<SomeRow> {
  return exists(row) && !row.waiting.includes("removal");
}

/** The rows of one team that were written after `revision`. */
export function rowsSince<SomeRow>(table: Table<SomeRow, [string, string]>, teamId: string, revision = 0) {
  return table.where("[teamId+revision]").between([teamId, revision], [teamId, Dexie.maxKey], false, true);
}

export function isVideo(row: Video | Collection | Link): row is Video {
  return "source" in row.value;
}
