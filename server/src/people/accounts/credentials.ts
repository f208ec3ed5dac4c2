// An account's devices and tokens for scripts, and what a new password does to them.

import type { Credentials } from "@reelpass/shared/api";
import { formatCount } from "@reelpass/shared/format";
import type { Sql } from "../../platform/db/tables.ts";
import { type Actor, audit } from "../../platform/events/audit.ts";
import { revokeTokensOf } from "../teams/script-tokens.ts";
import { listTeams } from "../teams/teams.ts";

export async function listCredentials(sql: Sql, userId: string, exceptDeviceId = ""): Promise<Credentials> {
  const rows = await sql
    .selectFrom("devices")
    .leftJoin("teams", "teams.id", "devices.teamId")
    .select(["devices.id", "devices.name", "lastSeenAt", "teamId", "teams.name as teamName"])
    .where("userId", "=", userId)
    .where("devices.id", "!=", exceptDeviceId)
    .orderBy("devices.createdAt")
    .execute();
  return {
    devices: rows.flatMap(({ id, name, lastSeenAt, teamId }) => (teamId ? [] : { id, name, lastSeenAt })),
    tokens: rows.flatMap(({ teamId, teamName, ...token }) =>
      teamId ? { ...token, teamId, teamName: teamName ?? "" } : [],
    ),
  };
}

export interface PasswordChange {
  userId: string;
  /** Empty to remove the password. */
  passwordHash: string;
  actor: Actor;
  /** In the audit log's words. */
  how: "changed" | "reset by mail" | "reset by the operator" | "cleared at single sign-on";
  now: number;
  keptDeviceId?: string;
  keepsTokens?: boolean;
}

/**
 * Stores the password, ends the account's other credentials, and writes both to its teams' audit logs. Call
 * it inside a transaction, and announce the change of access afterwards. Returns what it ended.
 */
export async function storePassword(
  sql: Sql,
  { userId, passwordHash, actor, how, now, keptDeviceId = "", keepsTokens = false }: PasswordChange,
): Promise<Credentials> {
  await sql.deleteFrom("passwordResets").where("userId", "=", userId).execute();
  await sql.updateTable("users").set({ passwordHash }).where("id", "=", userId).execute();
  const { devices, tokens } = await listCredentials(sql, userId, keptDeviceId);
  for (const { id: teamId } of await listTeams(sql, userId)) {
    const scope = { sql, teamId, now };
    await audit(scope, {
      actor,
      action: passwordHash ? "password.changed" : "password.removed",
      subjectId: userId,
      detail: `${how}, ${formatCount(devices.length, "device")} signed out`,
    });
    if (!keepsTokens) {
      await revokeTokensOf(scope, userId, actor, `the password was ${how}`);
    }
  }
  await sql
    .deleteFrom("devices")
    .where("userId", "=", userId)
    .where("id", "!=", keptDeviceId)
    .$if(keepsTokens, (query) => query.where("teamId", "is", null))
    .execute();
  return { devices, tokens: keepsTokens ? [] : tokens };
}

/** Marks the address as verified. Call it only once all the account's credentials are known to be its holder's. */
export async function markEmailVerified(sql: Sql, userId: string): Promise<void> {
  await sql.updateTable("users").set({ isEmailVerified: 1 }).where("id", "=", userId).execute();
}
