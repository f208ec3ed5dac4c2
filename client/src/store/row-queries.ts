import { Dexie, type Table } from "dexie";
import type { Collection, Link, Video } from "./row-types.ts";

export * from "./row-states.ts";

/** The rows of one team that were written after `revision`. */
export function rowsSince<SomeRow>(table: Table<SomeRow, [string, string]>, teamId: string, revision = 0) {
  return table.where("[teamId+revision]").between([teamId, revision], [teamId, Dexie.maxKey], false, true);
}

export function isVideo(row: Video | Collection | Link): row is Video {
  return "source" in row.value;
}
