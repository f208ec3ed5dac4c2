import type { AccountChanges, ServerAccount, ServerTeam, TeamChanges } from "@reelpass/shared/administration";
import { formatBytes } from "@reelpass/shared/format";
import { TEMPORARY_KINDS } from "../../media/catalog/files.ts";
import { CHARGED_STATES } from "../../media/catalog/received-files.ts";
import { findUserByEmail } from "../../platform/db/read-rows.ts";
import type { Sql } from "../../platform/db/tables.ts";
import { changeTeam, type TeamChange, type TeamWriter } from "../../platform/db/team/change-team.ts";
import { type Actor, audit } from "../../platform/events/audit.ts";
import { ApiError, notFound } from "../../platform/http/api-error.ts";
import { listMembers } from "../teams/members.ts";

// What whoever runs the server can do to accounts and teams, from its admin screen or the command line.

export async function listAccounts(sql: Sql): Promise<ServerAccount[]> {
  const rows = await sql
    .selectFrom("users")
    .select(["id as userId", "name", "email", "state", "isOperator", "canCreateTeams"])
    .select(({ selectFrom }) =>
      selectFrom("members")
        .select(({ fn }) => fn.countAll().as("count"))
        .whereRef("members.userId", "=", "users.id")
        .as("teamCount"),
    )
    .where("state", "!=", "deleted")
    .orderBy("createdAt")
    .execute();
  return rows.map(({ state, ...row }) => ({
    ...row,
    teamCount: Number(row.teamCount),
    disabled: state === "disabled",
    canCreateTeams: row.canCreateTeams === 1,
    isOperator: row.isOperator === 1,
  }));
}

export async function listServerTeams(sql: Sql): Promise<ServerTeam[]> {
  const rows = await sql
    .selectFrom("teams")
    .select(["id as teamId", "name", "state", "quota"])
    .select(({ selectFrom }) => [
      selectFrom("members")
        .select(({ fn }) => fn.countAll().as("count"))
        .whereRef("members.teamId", "=", "teams.id")
        .as("memberCount"),
      selectFrom("members")
        .select(({ fn }) => fn.countAll().as("count"))
        .whereRef("members.teamId", "=", "teams.id")
        .where("role", "=", "owner")
        .as("ownerCount"),
      selectFrom("files")
        .select(({ fn }) => fn.sum("size").as("sum"))
        .whereRef("files.teamId", "=", "teams.id")
        .where("files.state", "=", "stored")
        .where("kind", "not in", TEMPORARY_KINDS)
        .as("usedBytes"),
      selectFrom("receivedFiles")
        .select(({ fn }) => fn.sum("size").as("sum"))
        .whereRef("receivedFiles.teamId", "=", "teams.id")
        .where("receivedFiles.state", "in", CHARGED_STATES)
        .as("receivedBytes"),
    ])
    .where("state", "!=", "deleted")
    .orderBy("createdAt")
    .execute();
  return rows.map(({ state, ownerCount, receivedBytes, ...row }) => ({
    ...row,
    hasOwner: Number(ownerCount) > 0,
    memberCount: Number(row.memberCount),
    usedBytes: Number(row.usedBytes) + Number(receivedBytes),
    disabled: state === "disabled",
  }));
}

export async function requireRow(sql: Sql, table: "users" | "teams", id: string): Promise<void> {
  const row = await sql.selectFrom(table).select("state").where("id", "=", id).executeTakeFirst();
  if (!row || row.state === "deleted") {
    throw notFound(table === "users" ? "account" : "team");
  }
}

const stateFor = (disabled: boolean | undefined) =>
  disabled === undefined ? undefined : disabled ? "disabled" : "active";
const switchFor = (isOn: boolean | undefined) => (isOn === undefined ? undefined : Number(isOn));

/** Changes an account's state and permissions. Its links belong to its teams, and keep working if it is disabled. */
export async function changeAccount(
  { database }: TeamWriter,
  id: string,
  { disabled, canCreateTeams, isOperator }: AccountChanges,
): Promise<void> {
  await database.sql.transaction().execute(async (sql) => {
    await requireRow(sql, "users", id);
    await sql
      .updateTable("users")
      .set({
        id,
        state: stateFor(disabled),
        canCreateTeams: switchFor(canCreateTeams),
        isOperator: switchFor(isOperator),
      })
      .where("id", "=", id)
      .execute();
    if (disabled) {
      await sql.deleteFrom("invites").where("creatorId", "=", id).execute();
    }
  });
  database.announce({ type: "access", userId: id });
}

const hasOwner = async ({ sql, teamId }: TeamChange) =>
  (await listMembers(sql, teamId)).some(({ role }) => role === "owner");

async function appointOwner(change: TeamChange, actor: Actor, email: string): Promise<void> {
  const { sql, teamId, now } = change;
  if (await hasOwner(change)) {
    throw new ApiError(409, "hasOwner", "This team has an owner, who alone can make another.");
  }
  const user = await findUserByEmail(sql, email);
  if (user?.state !== "active") {
    throw notFound("enabled account");
  }
  await sql
    .insertInto("members")
    .values({ teamId, userId: user.id, role: "owner", joinedAt: now })
    .onConflict((conflict) => conflict.columns(["teamId", "userId"]).doUpdateSet({ role: "owner" }))
    .execute();
  await audit(change, { actor, action: "member.changed", subjectId: user.id, detail: "owner" });
  change.afterCommit({ type: "members", teamId });
}

export async function changeServerTeam(
  writer: TeamWriter,
  actor: Actor,
  teamId: string,
  { disabled, quota, ownerEmail }: TeamChanges,
): Promise<void> {
  await requireRow(writer.database.sql, "teams", teamId);
  const details = [
    stateFor(disabled),
    quota !== undefined && `quota ${quota === null ? "as the server's" : formatBytes(quota)}`,
  ].filter(Boolean);
  await changeTeam(writer, teamId, async (change) => {
    if (ownerEmail !== undefined) {
      await appointOwner(change, actor, ownerEmail);
    }
    if (disabled === false && !(await hasOwner(change))) {
      throw new ApiError(
        409,
        "noOwner",
        "This team's last owner deleted their account. Name a new owner to enable it.",
      );
    }
    if (details.length > 0) {
      await change.sql
        .updateTable("teams")
        .set({ state: stateFor(disabled), quota, wasPaused: disabled ? 1 : undefined })
        .where("id", "=", teamId)
        .where("state", "!=", "deleted")
        .execute();
      await audit(change, { actor, action: "team.changed", subjectId: teamId, detail: details.join(", ") });
      change.afterCommit({ type: "teamAccess", teamId });
      change.afterCommit({ type: "team", teamId });
    }
  });
}
