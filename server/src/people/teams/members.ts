import type { MemberSummary } from "@reelpass/shared/api";
import { canManage, isAtLeast, ROLES, type Role } from "@reelpass/shared/roles";
import type { Sql } from "../../platform/db/tables.ts";
import { changeTeam, type TeamWriter } from "../../platform/db/team/change-team.ts";
import { audit } from "../../platform/events/audit.ts";
import { ApiError, forbidden, notFound } from "../../platform/http/api-error.ts";
import { type Caller, refuseScripts } from "../../platform/http/guards/account-route.ts";
import type { Member } from "../../platform/http/guards/team-route.ts";
import { unassignAll } from "../../review/comments/addressed.ts";
import { revokeTokensOf } from "./script-tokens.ts";
import { listTeams } from "./teams.ts";

export async function listMembers(sql: Sql, teamId: string): Promise<MemberSummary[]> {
  const rows = await sql
    .selectFrom("members")
    .innerJoin("users", "users.id", "members.userId")
    .select(["userId", "name", "email", "role", "state"])
    .where("teamId", "=", teamId)
    .orderBy("joinedAt")
    .execute();
  return rows.map(({ state, ...member }) => ({ ...member, disabled: state === "disabled" }));
}

/** Whether the team would have no owner who can sign in without this one. */
export function isLastOwner(members: MemberSummary[], userId: string): boolean {
  const owners = members.filter(({ role }) => role === "owner");
  return (
    owners.some((owner) => owner.userId === userId) &&
    owners.every((owner) => owner.userId === userId || owner.disabled)
  );
}

function checkChange(members: MemberSummary[], actorId: string, userId: string, role: Role | null): void {
  const actor = members.find((member) => member.userId === actorId);
  const subject = members.find((member) => member.userId === userId);
  if (!actor || !subject) {
    throw notFound("member");
  }
  const stepsDown =
    actor === subject && (role === null || (isAtLeast(actor.role, "admin") && isAtLeast(actor.role, role)));
  const manages = canManage(actor.role, subject.role) && (role === null || canManage(actor.role, role));
  if (!stepsDown && !manages) {
    throw forbidden("Owners manage everyone, and admins manage members and viewers.");
  }
  if (role !== "owner" && isLastOwner(members, userId)) {
    throw new ApiError(
      409,
      "lastOwner",
      "A team needs an owner whose account is enabled. Make someone else an owner first.",
    );
  }
}

/** Changes a member's role, or with null takes them out of the team. */
export async function setRole(
  writer: TeamWriter,
  actor: Omit<Member, "role">,
  userId: string,
  role: Role | null,
): Promise<void> {
  const { teamId } = actor;
  await changeTeam(writer, teamId, async (change) => {
    const { sql } = change;
    checkChange(await listMembers(sql, teamId), refuseScripts(actor).userId, userId, role);
    await audit(change, {
      actor,
      action: role ? "member.changed" : "member.removed",
      subjectId: userId,
      detail: role ?? "",
    });
    if (role) {
      await sql
        .updateTable("members")
        .set({ role })
        .where("teamId", "=", teamId)
        .where("userId", "=", userId)
        .execute();
    } else {
      await revokeTokensOf(change, userId, actor, "its maker left the team");
      await sql.deleteFrom("members").where("teamId", "=", teamId).where("userId", "=", userId).execute();
      await unassignAll(change, userId);
      change.afterCommit({ type: "members", teamId });
    }
    // Otherwise they could regain the lost role with an invite that they made earlier.
    const ungrantableRoles = ROLES.filter((invited) => !role || !canManage(role, invited));
    if (ungrantableRoles.length > 0) {
      await sql
        .deleteFrom("invites")
        .where("teamId", "=", teamId)
        .where("creatorId", "=", userId)
        .where("role", "in", ungrantableRoles)
        .execute();
    }
  });
  writer.database.announce({ type: "access", userId });
}

/** Removes the caller from a team, even a disabled one, whose own routes are closed. */
export async function leaveTeam(writer: TeamWriter, caller: Caller, teamId: string): Promise<void> {
  if (!(await listTeams(writer.database.sql, caller.userId)).some(({ id }) => id === teamId)) {
    throw notFound("team");
  }
  await setRole(writer, { ...caller, teamId }, caller.userId, null);
}
