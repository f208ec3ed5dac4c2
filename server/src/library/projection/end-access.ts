import { isInAudience } from "@reelpass/shared/audience";
import { isExpired } from "@reelpass/shared/time";
import type { ExpressionBuilder } from "kysely";
import { type Param, runPrepared } from "../../platform/db/prepared.ts";
import type { LinkRow, Sql, Tables } from "../../platform/db/tables.ts";
import type { TeamChange } from "../../platform/db/team/change-team.ts";
import { clearLocks } from "./clear-locks.ts";
import { endGrants } from "./end-grants.ts";

// Ends the grants and subscriptions that a change to a link invalidates.

const dropGrants = (sql: Sql, linkIds: Param<string>[]) =>
  sql.deleteFrom("grants").where("linkId", "in", linkIds);
const dropViewers = (sql: Sql, linkIds: Param<string>[]) =>
  sql.deleteFrom("viewers").where("linkId", "in", linkIds);
const dropSubscribers = (sql: Sql, linkIds: Param<string>[]) =>
  sql.deleteFrom("subscribers").where("linkId", "in", linkIds);

type Columns = Pick<LinkRow, "id" | "removed" | "problem" | "passwordSealed" | "audience">;

async function dropOutsiders(sql: Sql, linkId: string, audience: string): Promise<void> {
  const list: string[] = JSON.parse(audience);
  async function outsidersIn(table: "grants" | "subscribers") {
    const holders = sql.selectFrom(table).select("email").distinct().where("linkId", "=", linkId);
    return (await holders.execute()).flatMap(({ email }) =>
      email && !isInAudience(list, email) ? email : [],
    );
  }
  await endGrants(sql, "audienceAdded", (grant) => grant("linkId", "=", linkId).and("email", "is", null));
  for (const email of await outsidersIn("grants")) {
    await endGrants(sql, "takenOffAudience", (grant) => grant.and({ linkId, email }));
  }
  for (const email of await outsidersIn("subscribers")) {
    await sql
      .deleteFrom("subscribers")
      .where((subscriber) => subscriber.and({ linkId, email }))
      .execute();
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
    idsWhere((before, row) => row.removed || row.problem || isExpired(before, now)),
  );
  // A grant is ended with the first reason that applies, so the reasons are ordered by how much its holder
  // must do to get back in.
  for (const { before, row } of changed) {
    const ofLink = (grant: ExpressionBuilder<Tables, "grants">) => grant("linkId", "=", row.id);
    if (row.audience !== null && row.audience !== before.audience) {
      await dropOutsiders(sql, row.id, row.audience);
    }
    if (hasNewPassword(before, row)) {
      await endGrants(sql, before.passwordSealed ? "passwordChanged" : "passwordAdded", ofLink);
    }
    // Once the audience is removed a proven address no longer matters, so its holder gets a new grant without
    // one.
    if (row.audience === null && before.audience !== null) {
      await endGrants(sql, "audienceRemoved", (grant) => ofLink(grant).and("email", "is not", null));
    }
  }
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
}
