import type { ShareStatus } from "@reelpass/shared/api";
import { TOKEN_PATTERN } from "@reelpass/shared/ids";
import { isExpired } from "@reelpass/shared/time";
import type { ExpressionBuilder } from "kysely";
import type { Sql, Tables } from "../db/tables.ts";
import type { Core } from "../services.ts";

/** The links that anyone outside the team can know of: not removed, and with no problem. */
export function isOpen(where: ExpressionBuilder<Tables, "links">) {
  return where("links.removed", "=", where.lit(0)).and("links.problem", "is", null);
}

const linkByToken = (sql: Sql) =>
  sql
    .selectFrom("links")
    .select(["id", "teamId", "expiresAt", "passwordHash"])
    .where("token", "=", "")
    .where(isOpen);

export async function findOpenLink({ database }: Core, token: string) {
  return TOKEN_PATTERN.test(token) ? database.lookUp(linkByToken, token) : undefined;
}

export async function getByToken(core: Core, token: string): Promise<{ status: ShareStatus }> {
  const link = await findOpenLink(core, token);
  if (!link) {
    return { status: "missing" };
  }
  if (isExpired(link, core.now())) {
    return { status: "expired" };
  }
  return { status: link.passwordHash ? "requiresPassword" : "ok" };
}
