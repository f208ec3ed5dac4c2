import type { TeamSummary } from "@reelpass/shared/api";
import { newId } from "@reelpass/shared/ids";
import type { Settings } from "../../platform/config/settings.ts";
import { readUser } from "../../platform/db/read-rows.ts";
import type { Sql } from "../../platform/db/tables.ts";
import { audit } from "../../platform/events/audit.ts";

export async function listTeams(sql: Sql, userId: string): Promise<TeamSummary[]> {
  const rows = await sql
    .selectFrom("members")
    .innerJoin("teams", "teams.id", "members.teamId")
    .select(["teams.id", "teams.name", "role", "joinedAt", "newsSince"])
    .where("userId", "=", userId)
    .orderBy("joinedAt")
    .execute();
  return rows.map(({ joinedAt, newsSince, ...team }) => ({
    ...team,
    newsSince: Math.max(joinedAt, newsSince),
  }));
}

/** Whether any account may create teams: by `--team-creation`, or else only on a server that predates that flag. */
export async function mayAnyoneCreateTeams(
  sql: Sql,
  { teamCreation }: Pick<Settings, "teamCreation">,
): Promise<boolean> {
  const stored = () =>
    sql.selectFrom("serverValues").select("value").where("name", "=", "teamCreation").executeTakeFirst();
  return (teamCreation ?? (await stored())?.value) === "anyone";
}

export async function mayCreateTeams(
  sql: Sql,
  settings: Pick<Settings, "teamCreation">,
  userId: string,
): Promise<boolean> {
  const { isOperator, canCreateTeams } = await readUser(sql, userId);
  return Boolean(isOperator || canCreateTeams) || mayAnyoneCreateTeams(sql, settings);
}

/** Creates a team and its owner. Call it inside a transaction, so that the team never lacks an owner. */
export async function createTeam(sql: Sql, ownerId: string, name: string, now: number): Promise<TeamSummary> {
  const id = newId();
  await sql.insertInto("teams").values({ id, name, createdAt: now }).execute();
  await sql
    .insertInto("members")
    .values({ teamId: id, userId: ownerId, role: "owner", joinedAt: now })
    .execute();
  await audit(
    { sql, teamId: id, now },
    { actor: { userId: ownerId }, action: "member.created", subjectId: ownerId, detail: "owner" },
  );
  return { id, name, role: "owner" };
}
