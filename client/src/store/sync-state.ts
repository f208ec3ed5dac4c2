import { countWaitingChanges, db } from "./database.ts";
import { readSession } from "./session.ts";
import { type SyncState, summariseSync } from "./sync-summary.ts";

export type { SyncState };

export function readSyncState(): Promise<SyncState> {
  const tables = [db.session, db.teams, db.transfers, db.outbox, db.commentOutbox, db.notices, db.recordings];
  return db.transaction("r", tables, async () =>
    summariseSync({
      session: await readSession(),
      teams: await db.teams.toArray(),
      transfers: await db.transfers.toArray(),
      recordings: await db.recordings.toArray(),
      changes: await countWaitingChanges(),
      notices: await db.notices.count(),
    }),
  );
}
