// The versions that a link's guests have been given. A row is written only while the link shows that version, so it
// proves that they could watch it. A version with no row stays hidden once the link has moved on.

import type { Logger } from "pino";
import type { Database } from "../../platform/db/database.ts";
import { type Param, runPrepared } from "../../platform/db/prepared.ts";
import type { Sql, Tables } from "../../platform/db/tables.ts";

type Opened = Tables["openedVersions"];

const openedAmong = (sql: Sql, linkId: Param<string>, stackId: Param<string>, teamId: Param<string>) =>
  sql
    .selectFrom("videos")
    .innerJoin("openedVersions", "openedVersions.videoId", "videos.id")
    .select("videos.id")
    .where((row) => row.and({ teamId, stackId, linkId }));

const openedRow = (sql: Sql, linkId: Param<string>, videoId: Param<string>) =>
  sql
    .selectFrom("openedVersions")
    .select("videoId")
    .where((row) => row.and({ linkId, videoId }));

export async function readOpened(
  sql: Sql,
  { linkId, teamId }: { linkId: string; teamId: string },
  stackId: string,
): Promise<Set<string>> {
  return new Set((await runPrepared(sql, openedAmong, linkId, stackId, teamId)).map(({ id }) => id));
}

export async function storeOpened(sql: Sql, { linkId, videoId }: Opened): Promise<void> {
  await sql
    .insertInto("openedVersions")
    .values({ linkId, videoId })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

/** Records that a guest was given a version. A member who checks the link in their own browser does not count. */
export async function recordOpened(
  { database, log }: { database: Database; log: Logger },
  grant: Opened & { memberId: string | null },
): Promise<void> {
  if (!grant.memberId && !(await database.lookUp(openedRow, grant.linkId, grant.videoId))) {
    // A full disk must not stop playback. The guest's next request tries again.
    await storeOpened(database.sql, grant).catch((err) =>
      log.warn({ err }, "could not note an opened version"),
    );
  }
}
