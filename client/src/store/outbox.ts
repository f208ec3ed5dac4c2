import { newEdit } from "@reelpass/shared/fold";
import type { EditRecord } from "@reelpass/shared/records";
import { canWrite } from "@reelpass/shared/roles";
import type { Table } from "dexie";
import { db, nextRevision, type OutboxItem, ROW_TABLES } from "./database.ts";
import { withRoom } from "./make-room.ts";
import { type AnyRow, emptyRow, type TableName, withEntry } from "./rows.ts";
import { serverNow } from "./session.ts";

type NewItem = Omit<OutboxItem, "seq" | "teamId">;

export function tableOf(name: TableName): Table<AnyRow, [string, string]> {
  return db[name] as Table<AnyRow, [string, string]>;
}

/** Runs a user's action in one transaction. Leaves out the stored document, which a starting worker is busy reading. */
export function write<Result>(work: () => Promise<Result>): Promise<Result> {
  const tables = [
    db.session,
    db.teams,
    ...ROW_TABLES.map(tableOf),
    db.outbox,
    db.transfers,
    db.posters,
    db.recordings,
  ];
  return withRoom(() => db.transaction("rw", tables, work));
}

/** Records changes and shows them at once. The background worker sends them when it can. */
export function enqueue(teamId: string, items: NewItem[]): Promise<void> {
  return write(async () => {
    const revision = await nextRevision(teamId);
    if (!canWrite((await db.teams.get(teamId))?.role ?? "viewer")) {
      throw new Error("Viewers cannot change the team's links.");
    }
    for (const name of new Set(items.map(({ table }) => table))) {
      const own = items.filter(({ table }) => table === name);
      const stored = await tableOf(name).bulkGet(own.map(({ target }) => [teamId, target]));
      const rows = new Map<string, AnyRow>();
      for (const [index, { target, entry }] of own.entries()) {
        const before = rows.get(target) ?? stored[index] ?? emptyRow(teamId, target);
        rows.set(target, { ...withEntry(name, before, entry), revision });
      }
      await tableOf(name).bulkPut([...rows.values()]);
    }
    await db.outbox.bulkAdd(items.map((item) => ({ ...item, teamId })));
  });
}

/** Makes the same edit to each record that is still listed. `verb` starts its description. */
export function enqueueEdits(
  teamId: string,
  table: TableName,
  ids: string[],
  set: EditRecord["set"],
  verb: string,
): Promise<void> {
  return write(async () => {
    const now = await serverNow();
    const items: NewItem[] = [];
    for (const row of await tableOf(table).bulkGet(ids.map((id) => [teamId, id]))) {
      if (row?.value) {
        const entry = newEdit(row.id, set, row.edits, now);
        const subject =
          table === "projects" && "title" in row.value
            ? `the project “${row.value.title}”`
            : await describe(teamId, row.value);
        items.push({ table, target: row.id, entry, description: `${verb} ${subject}` });
      }
    }
    if (items.length === 0 && ids.length > 0) {
      throw new Error("It has already been deleted.");
    }
    await enqueue(teamId, items);
  });
}

/** Names a record for an outbox description. `titles` holds the video and collection titles already read. */
export async function describe(
  teamId: string,
  value: NonNullable<AnyRow["value"]>,
  titles?: Map<string, string>,
): Promise<string> {
  if ("title" in value) {
    return `the ${"source" in value ? "video" : "collection"} “${value.title}”`;
  }
  if (!("token" in value)) {
    return "a video's place";
  }
  const table = value.showsCollection ? db.collections : db.videos;
  const title = titles?.get(value.videoId) ?? (await table.get([teamId, value.videoId]))?.value?.title;
  return `${value.label ? `the link “${value.label}”` : "a link"} to “${title ?? "a video"}”`;
}
