import type { ScriptToken, ScriptTokenInput } from "@reelpass/shared/administration";
import { newId, newToken } from "@reelpass/shared/ids";
import { LIMITS } from "@reelpass/shared/limits";
import { isAtLeast } from "@reelpass/shared/roles";
import type { Sql, TeamScope } from "../../platform/db/tables.ts";
import { changeTeam, type TeamWriter } from "../../platform/db/team/change-team.ts";
import { type Actor, audit } from "../../platform/events/audit.ts";
import { forbidden, notFound, overLimit } from "../../platform/http/api-error.ts";
import { notSignedIn } from "../../platform/http/guards/account-route.ts";
import type { Member } from "../../platform/http/guards/team-route.ts";
import { hashToken } from "../../platform/passwords/hash-token.ts";

// A token for scripts acts in its maker's name, in one team, with at most one role.

/** Lists script tokens: all of the team's for an admin, and otherwise the caller's own. */
export async function listScriptTokens(sql: Sql, { teamId, userId, role }: Member): Promise<ScriptToken[]> {
  const rows = await sql
    .selectFrom("devices")
    .innerJoin("users", "users.id", "devices.userId")
    .select([
      "devices.id",
      "devices.name",
      "role",
      "users.name as creatorName",
      "devices.createdAt",
      "lastSeenAt",
    ])
    .where("teamId", "=", teamId)
    .$if(!isAtLeast(role, "admin"), (query) => query.where("userId", "=", userId))
    .orderBy("devices.createdAt")
    .execute();
  return rows.map((row) => ({ ...row, role: row.role ?? "viewer" }));
}

/** Locks the account's row, so that a device cannot create a token while a new password is signing it out. */
async function lockAccount(sql: Sql, { userId, deviceId }: Member): Promise<void> {
  await sql.selectFrom("users").select("id").where("id", "=", userId).forNoKeyUpdate().execute();
  if (!(await sql.selectFrom("devices").select("id").where("id", "=", deviceId).executeTakeFirst())) {
    throw notSignedIn();
  }
}

export function createScriptToken(writer: TeamWriter, member: Member, { name, role }: ScriptTokenInput) {
  if (!isAtLeast(member.role, role)) {
    throw forbidden(`A token cannot have more than your own role, which is ${member.role}.`);
  }
  return changeTeam(writer, member.teamId, async (change) => {
    const { sql, teamId, now } = change;
    await lockAccount(sql, member);
    if (
      (await sql.selectFrom("devices").select("id").where("teamId", "=", teamId).execute()).length >=
      LIMITS.scriptTokensPerTeam
    ) {
      throw overLimit(`A team can have at most ${LIMITS.scriptTokensPerTeam} tokens.`);
    }
    const [id, token] = [newId(), newToken()];
    await sql
      .insertInto("devices")
      .values({
        id,
        userId: member.userId,
        teamId,
        role,
        name,
        tokenHash: hashToken(token),
        createdAt: now,
        lastSeenAt: now,
      })
      .execute();
    await audit(change, {
      actor: member,
      action: "token.created",
      subjectId: id,
      detail: `${name}, ${role}`,
    });
    return { id, token };
  });
}

export function revokeScriptToken(writer: TeamWriter, member: Member, id: string): Promise<void> {
  return changeTeam(writer, member.teamId, async (change) => {
    const token = (await listScriptTokens(change.sql, member)).find((each) => each.id === id);
    if (!token) {
      throw notFound("token");
    }
    await change.sql.deleteFrom("devices").where("id", "=", id).execute();
    await audit(change, { actor: member, action: "token.removed", subjectId: id, detail: token.name });
    change.afterCommit({ type: "teamAccess", teamId: member.teamId });
  });
}

/** Revokes all of one person's tokens in a team, with an audit entry for each. */
export async function revokeTokensOf(
  scope: TeamScope,
  userId: string,
  actor: Actor,
  because: string,
): Promise<void> {
  const tokens = await scope.sql
    .deleteFrom("devices")
    .where((token) => token.and({ teamId: scope.teamId, userId }))
    .returning(["id", "name"])
    .execute();
  for (const { id, name } of tokens) {
    await audit(scope, { actor, action: "token.removed", subjectId: id, detail: `${name}, as ${because}` });
  }
}
