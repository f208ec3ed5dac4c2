import type { ShareStatus } from "@reelpass/shared/api";
import { TOKEN_PATTERN } from "@reelpass/shared/ids";
import { isExpired } from "@reelpass/shared/time";
import type { ExpressionBuilder } from "kysely";
import type { Sql, Tables } from "../db/tables.ts";
import type { TeamWriter } from "../sync/change-team.ts";

/** The links that anyone outside the team can know of: not removed, and with no problem. */
export function isOpen(where: ExpressionBuilder<Tables, "links">) {
  return where("links.removed", "=", where.lit(0)).and("links.problem", "is", null);
}

const linkByToken = (sql: Sql, token: string) =>
  sql
    .selectFrom("links")
    .select(["id", "teamId", "expiresAt", "passwordHash"])
    .where("token", "=", token)
    .where(isOpen);

export async function findOpenLink({ database }: TeamWriter, token: string) {
  return TOKEN_PATTERN.test(token) ? database.lookUp(linkByToken, token) : undefined;
}

export async function getByToken(needs: TeamWriter, token: string): Promise<{ status: ShareStatus }> {
  const link = await findOpenLink(needs, token);
  if (!link) {
    return { status: "missing" };
  }
  if (isExpired(link, needs.now())) {
    return { status: "expired" };
  }
  return { status: link.passwordHash ? "requiresPassword" : "ok" };
}
