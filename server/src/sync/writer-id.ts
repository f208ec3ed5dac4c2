// The Yjs client id under which this server writes. It writes under a team's lock, with the whole stored document
// loaded, so an id is safe to use again for as long as the database has not gone back in time.
//
// To tell, the database holds the time at which a file in the data folder last changed. No copy keeps that time,
// and it is renewed at each start and stop. So a restore, a copied folder or an older database gets a new id.

import { readFile, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { newClientId } from "@reelpass/shared/ids";
import type { Logger } from "pino";
import * as Y from "yjs";
import { unlessAbsent } from "../platform/config/unless-absent.ts";
import type { Sql } from "../platform/db/tables.ts";

export interface WriterIds {
  /** Call it under the team's lock, before writing to its loaded document. */
  idFor(teamId: string, doc: Y.Doc): number;
  /** Call it once that is committed. */
  noteWritten(teamId: string, doc: Y.Doc): void;
  close(): Promise<void>;
}

export async function openWriterIds(sql: Sql, dataFolder: string, log: Logger): Promise<WriterIds> {
  const path = join(dataFolder, "writer");
  const changedAt = async () => String((await stat(path, { bigint: true })).ctimeNs);
  const last = await unlessAbsent(readFile(path, "utf8"));
  const stored = await sql
    .selectFrom("serverValues")
    .select("value")
    .where("name", "=", `writer ${Number(last)}`)
    .executeTakeFirst();
  let id = stored && stored.value === (await changedAt()) ? Number(last) : newClientId();
  /** How far this process has written in each team. */
  const clocks = new Map<string, number>();
  let storedId = Number(last);

  async function renew(): Promise<void> {
    await writeFile(path, String(id));
    const row = { name: `writer ${id}`, value: await changedAt() };
    await sql.transaction().execute(async (within) => {
      await within
        .deleteFrom("serverValues")
        .where("name", "in", [`writer ${storedId}`, row.name])
        .execute();
      await within.insertInto("serverValues").values(row).execute();
    });
    storedId = id;
  }

  /** If it fails, this run must not use an id that the next might take for unused since. */
  const renewOrLeave = () =>
    renew().catch((err) => {
      log.warn({ err }, "could not note this server's client id");
      id = newClientId();
    });

  await renewOrLeave();
  return {
    idFor(teamId, doc) {
      // The database has lost a commit, as in a failover.
      if (Y.getState(doc.store, id) < (clocks.get(teamId) ?? 0)) {
        id = newClientId();
        clocks.clear();
      }
      return id;
    },
    noteWritten(teamId, doc) {
      const clock = Y.getState(doc.store, id);
      if (clock > 0) {
        clocks.set(teamId, clock);
      }
    },
    close: renewOrLeave,
  };
}
