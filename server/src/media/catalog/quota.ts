import { formatBytes } from "@reelpass/shared/format";
import { sql as raw } from "kysely";
import type { Settings } from "../../platform/config/settings.ts";
import type { Sql } from "../../platform/db/tables.ts";
import type { TeamChange } from "../../platform/db/team/change-team.ts";
import { ApiError } from "../../platform/http/api-error.ts";
import { TEMPORARY_KINDS } from "./files.ts";
import { totalReceived } from "./received-files.ts";

/** Returns the quota that the operator has set for the team, or else the server's default. */
export async function quotaOf(
  sql: Sql,
  teamId: string,
  { teamQuota }: Pick<Settings, "teamQuota">,
): Promise<number> {
  return (
    (await sql.selectFrom("teams").select("quota").where("id", "=", teamId).executeTakeFirst())?.quota ??
    teamQuota
  );
}

/** Whether `bytes` more fit in the team's storage, once the file that they replace has gone. */
export async function fitsQuota(
  { sql, teamId }: Pick<TeamChange, "sql" | "teamId">,
  quota: number,
  bytes: number,
  replacedBytes = 0,
): Promise<boolean> {
  const { used } = await sql
    .selectFrom("files")
    .select(({ fn }) => fn.sum("size").as("used"))
    .where("teamId", "=", teamId)
    .where("state", "=", "stored")
    // Spelled out, so that the index that leaves segments out is used.
    .where("kind", "<>", raw.lit("segment"))
    .where("kind", "not in", TEMPORARY_KINDS)
    .executeTakeFirstOrThrow();
  const received = await totalReceived(sql, "teamId", teamId);
  return Number(used) + received.bytes - replacedBytes + bytes <= quota;
}

export function overQuota(thing: string, quota: number): ApiError {
  return new ApiError(
    413,
    "overQuota",
    `The ${thing} does not fit in the team's ${formatBytes(quota)} of storage. Delete some videos or received files.`,
  );
}
