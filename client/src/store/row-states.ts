import type { Listed, VideoRow } from "./row-types.ts";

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
