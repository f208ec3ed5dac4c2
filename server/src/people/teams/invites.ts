import type { inviteInput } from "@reelpass/shared/account-input";
import type { CreatedInvite, InvitePreview, SignedIn, TeamSummary } from "@reelpass/shared/api";
import { newId, newToken } from "@reelpass/shared/ids";
import { joinUrl } from "@reelpass/shared/paths";
import { canManage, type Role } from "@reelpass/shared/roles";
import { DAY } from "@reelpass/shared/time";
import { REFUSALS } from "@reelpass/shared/wire";
import type { z } from "zod";
import { readTeam } from "../../platform/db/read-rows.ts";
import type { Sql } from "../../platform/db/tables.ts";
import { changeTeam, type TeamWriter } from "../../platform/db/team/change-team.ts";
import { audit } from "../../platform/events/audit.ts";
import { ApiError, forbidden, notFound } from "../../platform/http/api-error.ts";
import type { Member } from "../../platform/http/guards/team-route.ts";
import type { OutboxNeeds } from "../../platform/mail/outbox.ts";
import { mayMail, queueMail, requireMail, tooMuchMail } from "../../platform/mail/outbox.ts";
import { hashToken } from "../../platform/passwords/hash-token.ts";
import { createTeam, listTeams } from "./teams.ts";

export const INVITE_LIFETIME = 7 * DAY;

export interface InviteNeeds extends TeamWriter {
  publicUrl(): string;
}

type NewInvite = CreatedInvite & { recipient: string | null };

function badInvite(): ApiError {
  return new ApiError(404, "badInvite", "This invite was used, withdrawn or has expired. Ask for a new one.");
}

function newInvite({ now, publicUrl }: InviteNeeds, role: Role, recipient: string | null = null): NewInvite {
  const invite = newToken();
  return {
    id: newId(),
    role,
    recipient,
    expiresAt: now() + INVITE_LIFETIME,
    invite,
    url: joinUrl(publicUrl(), invite),
  };
}

async function storeInvite(sql: Sql, created: NewInvite, creator?: Member): Promise<CreatedInvite> {
  const { id, role, recipient, expiresAt, invite } = created;
  await sql
    .insertInto("invites")
    .values({
      id,
      role,
      recipient,
      expiresAt,
      tokenHash: hashToken(invite),
      teamId: creator?.teamId,
      creatorId: creator?.userId,
    })
    .execute();
  if (creator) {
    const scope = { sql, teamId: creator.teamId, now: expiresAt - INVITE_LIFETIME };
    await audit(scope, { actor: creator, action: "invite.created", subjectId: id, detail: role });
  }
  return created;
}

/** Creates the join link for the first team's owner. Returns null once any account exists. */
export async function inviteFirstOwner(needs: InviteNeeds): Promise<string | null> {
  const someone = await needs.database.sql
    .selectFrom("users")
    .select("id")
    .where("state", "!=", "deleted")
    .limit(1)
    .executeTakeFirst();
  return someone ? null : (await storeInvite(needs.database.sql, newInvite(needs, "owner"))).url;
}

export async function createInvite(
  needs: InviteNeeds & OutboxNeeds,
  member: Member,
  { role, email, name }: z.output<typeof inviteInput>,
): Promise<CreatedInvite> {
  if (!canManage(member.role, role)) {
    throw forbidden(`Only an owner can invite an ${role}.`);
  }
  const { sql } = needs.database;
  const created = newInvite(needs, role, name && email ? `${name} (${email})` : (name ?? email));
  if (!email) {
    return sql.transaction().execute((within) => storeInvite(within, created, member));
  }
  requireMail(needs);
  if (!(await mayMail(needs, `invite ${member.userId}`, email))) {
    throw tooMuchMail();
  }
  const { teamId } = member;
  const team = await readTeam(sql, teamId);
  const content = {
    subject: `${member.name} invites you to ${team.name}`,
    paragraphs: [
      `${member.name} invites you to join ${team.name} on Reelpass, with the ${role} role. The link works once, for 7 days.`,
    ],
    action: { label: "See the invite", url: created.url },
  };
  await queueMail(needs, { address: email, content, teamId, expiresAt: created.expiresAt }, (within) =>
    storeInvite(within, created, member),
  );
  return created;
}

export function listInvites({ database, now }: InviteNeeds, teamId: string) {
  return database.sql
    .selectFrom("invites")
    .select(["id", "role", "recipient", "expiresAt"])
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
  await changeTeam(needs, member.teamId, async (change) => {
    await change.sql.deleteFrom("invites").where("id", "=", inviteId).execute();
    await audit(change, {
      actor: member,
      action: "invite.removed",
      subjectId: inviteId,
      detail: invite.role,
    });
  });
}

/** Reads a valid invite, or throws. One to a disabled team is refused but kept, and works once the team is enabled. */
export async function requireOpenInvite(sql: Sql, invite: string, now: number): Promise<InvitePreview> {
  const found = await sql
    .selectFrom("invites")
    .leftJoin("teams", "teams.id", "invites.teamId")
    .select(["teams.name as teamName", "teamId", "role", "teams.state"])
    .where("tokenHash", "=", hashToken(invite))
    .where("expiresAt", ">", now)
    .executeTakeFirst();
  if (!found) {
    throw badInvite();
  }
  const { state, ...preview } = found;
  if (state === "disabled") {
    throw new ApiError(403, "teamDisabled", `${REFUSALS.teamDisabled.reason} Nobody can join it for now.`);
  }
  return preview;
}

const alreadyMember = () => new ApiError(409, "alreadyMember", "You are already in this team.");

/** Uses an invite to join or create a team. Call it inside a transaction, so that a refusal leaves it unused. */
export async function redeemInvite(
  sql: Sql,
  invite: string,
  userId: string,
  now: number,
  firstTeamName = "My team",
): Promise<TeamSummary> {
  const offer = await requireOpenInvite(sql, invite, now);
  if ((await listTeams(sql, userId)).some(({ id }) => id === offer.teamId)) {
    throw alreadyMember();
  }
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
    // Every server start has printed its own first-owner invite, so withdraw the others.
    await sql.deleteFrom("invites").where("teamId", "is", null).execute();
    await sql.updateTable("users").set({ isOperator: 1 }).where("id", "=", userId).execute();
    return createTeam(sql, userId, firstTeamName, now);
  }
  const { numInsertedOrUpdatedRows } = await sql
    .insertInto("members")
    .values({ teamId, userId, role, joinedAt: now })
    .onConflict((conflict) => conflict.doNothing())
    .executeTakeFirst();
  if (!numInsertedOrUpdatedRows) {
    throw alreadyMember();
  }
  await audit(
    { sql, teamId, now },
    { actor: { userId }, action: "member.created", subjectId: userId, detail: role },
  );
  return { id: teamId, name: offer.teamName ?? "", role };
}

/** Updates the list of members on the team's devices. Call it once the redeemed invite is committed. */
export function announceJoin({ database }: TeamWriter, teamId: string | undefined): void {
  if (teamId) {
    database.announce({ type: "members", teamId });
  }
}

export async function acceptInvite(writer: TeamWriter, invite: string, userId: string): Promise<TeamSummary> {
  const team = await writer.database.sql
    .transaction()
    .execute((sql) => redeemInvite(sql, invite, userId, writer.now()));
  announceJoin(writer, team.id);
  return team;
}

export type InviteOutcome = Pick<SignedIn, "joinedTeamId" | "inviteProblem">;

/** Redeems the invite that came with a sign-in. A refusal is reported, and does not stop the sign-in. */
export async function tryInvite(
  sql: Sql,
  invite: string | undefined,
  userId: string,
  now: number,
): Promise<InviteOutcome> {
  if (!invite) {
    return {};
  }
  try {
    return { joinedTeamId: (await redeemInvite(sql, invite, userId, now)).id };
  } catch (error) {
    if (!(error instanceof ApiError)) {
      throw error;
    }
    // A member has what the invite offers, and it stays open for someone else.
    return error.code === "alreadyMember"
      ? { joinedTeamId: (await requireOpenInvite(sql, invite, now)).teamId ?? undefined }
      : { inviteProblem: error.message };
  }
}
