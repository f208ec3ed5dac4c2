import type { ShareStatus } from "@reelpass/shared/api";
import { TOKEN_PATTERN } from "@reelpass/shared/ids";
import { isExpired } from "@reelpass/shared/time";
import { sql as raw } from "kysely";
import { isOpen } from "../../library/links/is-open.ts";
import type { Param } from "../../platform/db/prepared.ts";
import type { LinkRow, Sql } from "../../platform/db/tables.ts";
import type { TeamWriter } from "../../platform/db/team/change-team.ts";

const linkByToken = (sql: Sql, token: Param<string>) =>
  sql
    .selectFrom("links")
    .select([
      "id",
      "teamId",
      "collectionId",
      "expiresAt",
      "passwordHash",
      "preview",
      raw<number>`case when audience is null then 0 else 1 end`.as("hasAudience"),
    ])
    .where("token", "=", token)
    .where(isOpen);

export async function findOpenLink({ database }: TeamWriter, token: string) {
  return TOKEN_PATTERN.test(token) ? database.lookUp(linkByToken, token) : undefined;
}

export function readOpenLink(sql: Sql, linkId: string): Promise<LinkRow | undefined> {
  return sql.selectFrom("links").selectAll().where("id", "=", linkId).where(isOpen).executeTakeFirst();
}

/** Finds a link that is open and has not expired. */
export async function findWorkingLink(
  { database, now }: TeamWriter,
  linkId: string,
): Promise<LinkRow | undefined> {
  const link = await readOpenLink(database.sql, linkId);
  return link && !isExpired(link, now()) ? link : undefined;
}

export type OpenLink = Awaited<ReturnType<typeof findOpenLink>>;

export function statusOf(link: OpenLink, now: number): ShareStatus {
  if (!link) {
    return "missing";
  }
  if (isExpired(link, now)) {
    return "expired";
  }
  if (link.hasAudience) {
    return "requiresEmail";
  }
  return link.passwordHash ? "requiresPassword" : "ok";
}

export async function getByToken(
  needs: TeamWriter,
  token: string,
): Promise<{ status: ShareStatus; alsoPassword?: true }> {
  const link = await findOpenLink(needs, token);
  const status = statusOf(link, needs.now());
  return status === "requiresEmail" && link?.passwordHash ? { status, alsoPassword: true } : { status };
}
