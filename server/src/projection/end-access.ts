import { isInAudience } from "@reelpass/shared/audience";
import { isExpired } from "@reelpass/shared/time";
import { runPrepared } from "../db/prepared.ts";
import type { LinkRow, Sql } from "../db/tables.ts";
import type { TeamChange } from "../sync/change-team.ts";
import { clearLocks } from "./clear-locks.ts";

// What a change to a link takes from those who have it open.

const dropGrants = (sql: Sql, linkIds: string[]) => sql.deleteFrom("grants").where("linkId", "in", linkIds);
const dropViewers = (sql: Sql, linkIds: string[]) => sql.deleteFrom("viewers").where("linkId", "in", linkIds);
const dropSubscribers = (sql: Sql, linkIds: string[]) =>
  sql.deleteFrom("subscribers").where("linkId", "in", linkIds);

type Columns = Pick<LinkRow, "id" | "removed" | "problem" | "passwordSealed" | "audience">;

/** With no audience left, a grant's address has nothing more to say, and its holder simply gets a plain one. */
async function dropOutsiders(sql: Sql, { id, audience }: Columns): Promise<void> {
  const list: string[] | null = audience === null ? null : JSON.parse(audience);
  for (const table of list ? (["grants", "subscribers"] as const) : []) {
    const holders = await sql.selectFrom(table).select("email").distinct().where("linkId", "=", id).execute();
    for (const { email } of holders.filter((holder) => !isInAudience(list ?? [], holder.email))) {
      await sql
        .deleteFrom(table)
        .where("linkId", "=", id)
        .where("email", email === null ? "is" : "=", email)
        .execute();
    }
  }
  if (!list) {
    await sql.deleteFrom("grants").where("linkId", "=", id).where("email", "is not", null).execute();
  }
}

export async function endAccess(
  change: TeamChange,
  changed: { before: LinkRow; row: Columns }[],
): Promise<void> {
  const { sql, now } = change;
  const idsWhere = (test: (before: LinkRow, row: Columns) => unknown) =>
    changed.filter(({ before, row }) => test(before, row)).map(({ row }) => row.id);
  const hasNewPassword = (before: LinkRow, row: Columns) =>
    row.passwordSealed && row.passwordSealed !== before.passwordSealed;

  // Grants that ended with an expiry stay ended when the link is extended.
  await runPrepared(
    sql,
    dropGrants,
    idsWhere(
      (before, row) => row.removed || row.problem || hasNewPassword(before, row) || isExpired(before, now),
    ),
  );
  await runPrepared(
    sql,
    dropViewers,
    idsWhere((_, row) => row.removed),
  );
  // Whoever has lost access must not go on reading replies by mail.
  await runPrepared(
    sql,
    dropSubscribers,
    idsWhere((before, row) => row.removed || hasNewPassword(before, row)),
  );
  await clearLocks(
    change,
    idsWhere(
      (before, row) =>
        row.passwordSealed !== before.passwordSealed &&
        (before.wrongInRow > 0 || before.lockedUntil !== null),
    ),
  );
  for (const { row } of changed.filter(({ before, row: after }) => after.audience !== before.audience)) {
    await dropOutsiders(sql, row);
  }
}
