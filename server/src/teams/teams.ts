import type { TeamSummary } from "@reelpass/shared/api";
import { newId } from "@reelpass/shared/ids";
import type { Sql } from "../db/tables.ts";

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

/** Call it inside a transaction: a team is never without an owner. */
export async function createTeam(sql: Sql, ownerId: string, name: string, now: number): Promise<TeamSummary> {
  const id = newId();
  await sql.insertInto("teams").values({ id, name, createdAt: now }).execute();
  await sql
    .insertInto("members")
    .values({ teamId: id, userId: ownerId, role: "owner", joinedAt: now })
    .execute();
  return { id, name, role: "owner" };
}
