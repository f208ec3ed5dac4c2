import type { TeamSummary } from "@reelpass/shared/api";
import { newId } from "@reelpass/shared/ids";
import type { Sql } from "../db/tables.ts";

export function listTeams(sql: Sql, userId: string): Promise<TeamSummary[]> {
  return sql
    .selectFrom("members")
    .innerJoin("teams", "teams.id", "members.teamId")
    .select(["teams.id", "teams.name", "role"])
    .where("userId", "=", userId)
    .orderBy("joinedAt")
    .execute();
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
