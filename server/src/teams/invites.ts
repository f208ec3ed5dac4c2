import type { CreatedInvite, InvitePreview, InviteSummary, TeamSummary } from "@reelpass/shared/api";
import { newId, newToken } from "@reelpass/shared/ids";
import { joinUrl } from "@reelpass/shared/paths";
import { canManage, type Role } from "@reelpass/shared/roles";
import { DAY } from "@reelpass/shared/time";
import type { Member } from "../callers/team-route.ts";
import type { Sql } from "../db/tables.ts";
import { ApiError, forbidden, notFound } from "../http/api-error.ts";
import { hashToken } from "../passwords/hash-token.ts";
import type { TeamWriter } from "../sync/change-team.ts";
import { createTeam } from "./teams.ts";

const INVITE_LIFETIME = 7 * DAY;

export interface InviteNeeds extends TeamWriter {
  publicUrl(): string;
}

function badInvite(): ApiError {
  return new ApiError(404, "badInvite", "This invite was used, withdrawn or has expired. Ask for a new one.");
}

async function addInvite(needs: InviteNeeds, role: Role, creator?: Member): Promise<CreatedInvite> {
  const invite = newToken();
  const summary = { id: newId(), role, expiresAt: needs.now() + INVITE_LIFETIME };
  await needs.database.sql
    .insertInto("invites")
    .values({ ...summary, tokenHash: hashToken(invite), teamId: creator?.teamId, creatorId: creator?.userId })
    .execute();
  return { ...summary, invite, url: joinUrl(needs.publicUrl(), invite) };
}

/** The link that makes the first team's owner, or null once any account exists. */
export async function inviteFirstOwner(needs: InviteNeeds): Promise<string | null> {
  const someone = await needs.database.sql.selectFrom("users").select("id").limit(1).executeTakeFirst();
  return someone ? null : (await addInvite(needs, "owner")).url;
}

export async function createInvite(needs: InviteNeeds, member: Member, role: Role): Promise<CreatedInvite> {
  if (!canManage(member.role, role)) {
    throw forbidden(`Only an owner can invite an ${role}.`);
  }
  return addInvite(needs, role, member);
}

export function listInvites({ database, now }: InviteNeeds, teamId: string): Promise<InviteSummary[]> {
  return database.sql
    .selectFrom("invites")
    .select(["id", "role", "expiresAt"])
    .where("teamId", "=", teamId)
    .where("expiresAt", ">", now())
    .orderBy("expiresAt")
    .execute();
}

export async function withdrawInvite(needs: InviteNeeds, member: Member, inviteId: string): Promise<void> {
  const invite = (await listInvites(needs, member.teamId)).find(({ id }) => id === inviteId);
  if (!invite) {
    throw notFound("invite");
  }
  if (!canManage(member.role, invite.role)) {
    throw forbidden(`Only an owner can withdraw an invite for an ${invite.role}.`);
  }
  await needs.database.sql.deleteFrom("invites").where("id", "=", inviteId).execute();
}

export async function previewInvite({ database, now }: TeamWriter, invite: string): Promise<InvitePreview> {
  const preview = await database.sql
    .selectFrom("invites")
    .leftJoin("teams", "teams.id", "invites.teamId")
    .select(["teams.name as teamName", "role"])
    .where("tokenHash", "=", hashToken(invite))
    .where("expiresAt", ">", now())
    .executeTakeFirst();
  if (!preview) {
    throw badInvite();
  }
  return preview;
}

/** Call it inside a transaction, so that a refusal leaves the invite unused. */
export async function redeemInvite(
  sql: Sql,
  invite: string,
  userId: string,
  now: number,
  firstTeamName = "My team",
): Promise<TeamSummary> {
  // Deleting is what claims it, so two people cannot both use one.
  const claimed = await sql
    .deleteFrom("invites")
    .where("tokenHash", "=", hashToken(invite))
    .where("expiresAt", ">", now)
    .returning(["teamId", "role"])
    .executeTakeFirst();
  if (!claimed) {
    throw badInvite();
  }
  const { teamId, role } = claimed;
  if (teamId === null) {
    // Each start of the server has printed one.
    await sql.deleteFrom("invites").where("teamId", "is", null).execute();
    return createTeam(sql, userId, firstTeamName, now);
  }
  const { numInsertedOrUpdatedRows } = await sql
    .insertInto("members")
    .values({ teamId, userId, role, joinedAt: now })
    .onConflict((conflict) => conflict.doNothing())
    .executeTakeFirst();
  if (!numInsertedOrUpdatedRows) {
    throw new ApiError(409, "alreadyMember", "You are already in this team.");
  }
  const { name } = await sql
    .selectFrom("teams")
    .select("name")
    .where("id", "=", teamId)
    .executeTakeFirstOrThrow();
  return { id: teamId, name, role };
}
