import { type Kysely, Migrator } from "kysely";
import { OperatorError } from "../config/operator-error.ts";
import type { OpenOptions } from "./database.ts";
import * as initial from "./migrations/001-initial.ts";
import * as filesJobsEvents from "./migrations/002-files-jobs-events.ts";
import * as streams from "./migrations/003-streams.ts";
import * as versionsCollections from "./migrations/004-versions-collections.ts";
import * as hearingBack from "./migrations/005-hearing-back.ts";
import * as whoGetsIn from "./migrations/006-who-gets-in.ts";
import * as trash from "./migrations/007-trash.ts";
import * as accounts from "./migrations/008-accounts.ts";
import * as guests from "./migrations/009-guests.ts";
import * as totals from "./migrations/010-totals.ts";
import * as projects from "./migrations/011-projects.ts";
import * as linkPolicy from "./migrations/012-link-policy.ts";
import * as guestLanguage from "./migrations/013-guest-language.ts";
import * as workList from "./migrations/014-work-list.ts";
import * as attachments from "./migrations/015-attachments.ts";
import * as rounds from "./migrations/016-rounds.ts";
import * as kinds from "./migrations/017-kinds.ts";
import * as received from "./migrations/018-received.ts";
import * as delivery from "./migrations/019-delivery.ts";
import * as offline from "./migrations/020-offline.ts";
import type { Sql } from "./tables.ts";

/** A released migration never changes: add the next one. The schema's version is their count. */
const MIGRATIONS = {
  "001-initial": initial.up,
  "002-files-jobs-events": filesJobsEvents.up,
  "003-streams": streams.up,
  "004-versions-collections": versionsCollections.up,
  "005-hearing-back": hearingBack.up,
  "006-who-gets-in": whoGetsIn.up,
  "007-trash": trash.up,
  "008-accounts": accounts.up,
  "009-guests": guests.up,
  "010-totals": totals.up,
  "011-projects": projects.up,
  "012-link-policy": linkPolicy.up,
  "013-guest-language": guestLanguage.up,
  "014-work-list": workList.up,
  "015-attachments": attachments.up,
  "016-rounds": rounds.up,
  "017-kinds": kinds.up,
  "018-received": received.up,
  "019-delivery": delivery.up,
  "020-offline": offline.up,
};

export function createMigrator(sql: Sql, binary: "blob" | "bytea"): Migrator {
  const migrations = Object.entries(MIGRATIONS).map(([name, up]) => [
    name,
    { up: (db: Kysely<unknown>) => up(db, binary) },
  ]);
  return new Migrator({ db: sql, provider: { getMigrations: async () => Object.fromEntries(migrations) } });
}

export async function migrate(
  sql: Sql,
  binary: "blob" | "bytea",
  { keepsSchema }: OpenOptions,
): Promise<void> {
  const migrator = createMigrator(sql, binary);
  if (keepsSchema && (await migrator.getMigrations()).some(({ executedAt }) => !executedAt)) {
    throw new OperatorError(
      "The database is empty, or from an earlier version. Start the server once first.",
    );
  }
  const { error } = await migrator.migrateToLatest();
  if (error instanceof Error && error.message.startsWith("corrupted migrations")) {
    throw new OperatorError("The database was written by a newer version of Reelpass. Upgrade to open it.");
  }
  if (error) {
    throw error;
  }
}
