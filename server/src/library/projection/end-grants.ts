import type { EndReason } from "@reelpass/shared/grant-ending";
import { type Expression, type ExpressionBuilder, sql as raw, type SqlBool } from "kysely";
import type { Sql, Tables } from "../../platform/db/tables.ts";

/** Deletes the grants, and keeps the reason for their holders until each would have expired. */
export async function endGrants(
  sql: Sql,
  reason: EndReason,
  which: (grant: ExpressionBuilder<Tables, "grants">) => Expression<SqlBool>,
): Promise<void> {
  await sql
    .insertInto("endedGrants")
    .columns(["tokenHash", "expiresAt", "reason"])
    .expression(
      sql
        .selectFrom("grants")
        .select(["tokenHash", "expiresAt", raw.lit(reason).as("reason")])
        .where(which),
    )
    .execute();
  await sql.deleteFrom("grants").where(which).execute();
}

export async function findEndReason(sql: Sql, tokenHash: string): Promise<EndReason | null> {
  const ended = await sql
    .selectFrom("endedGrants")
    .select("reason")
    .where("tokenHash", "=", tokenHash)
    .executeTakeFirst();
  return ended?.reason ?? null;
}
