// The last step of a single sign-on. An account whose address was never verified may have been made by someone
// else, so its password is asked for, once. The sign-in stays open until it succeeds or expires.

import type { singleSignOnEndInput, singleSignOnProofInput } from "@reelpass/shared/account-input";
import type { PasswordQuestion, SignedIn } from "@reelpass/shared/api";
import type { z } from "zod";
import type { Sql } from "../../platform/db/tables.ts";
import { audit } from "../../platform/events/audit.ts";
import { ApiError } from "../../platform/http/api-error.ts";
import { hashToken } from "../../platform/passwords/hash-token.ts";
import { checkPassword } from "../accounts/accounts.ts";
import { listCredentials, markEmailVerified, storePassword } from "../accounts/credentials.ts";
import { describeSignIn } from "../accounts/describe-account.ts";
import { addDevice, refuseDisabled, refuseOtherAccount } from "../accounts/devices.ts";
import { announceJoin, redeemInvite, tryInvite } from "../teams/invites.ts";
import { createSsoAccount, findAccount, needsPassword, refusal } from "./find-account.ts";
import type { Identity } from "./provider.ts";
import type { Outcome, Request, SignInNeeds } from "./sign-ins.ts";

type Proof = z.output<typeof singleSignOnProofInput>;
type Answer = z.output<typeof singleSignOnEndInput>;

const badSignIn = () =>
  new ApiError(
    404,
    "badSignIn",
    "This sign-in was used, has expired, or was started elsewhere. Start it again.",
  );
const wrongPassword = () => new ApiError(403, "wrongPassword", "That is not this account's password.");
const passwordNeeded = (email: string) =>
  new ApiError(
    403,
    "passwordNeeded",
    `The account of ${email} has a password, which is needed once before single sign-on can be used. Use single sign-on in the server's web library to give it.`,
  );

async function readSignIn({ database, now }: SignInNeeds, { secret, code }: Proof) {
  const row = await database.sql
    .selectFrom("signIns")
    .select(["state", "request", "outcome"])
    .where((signIn) => signIn.and({ secretHash: hashToken(secret), codeHash: hashToken(code) }))
    .where("expiresAt", ">", now())
    .executeTakeFirst();
  if (!row?.outcome) {
    throw badSignIn();
  }
  const outcome: Outcome = JSON.parse(row.outcome);
  if ("problem" in outcome) {
    throw refusal(outcome.problem);
  }
  const { invite }: Request = JSON.parse(row.request);
  return { state: row.state, identity: outcome.identity, invite };
}

export async function describePasswordPrompt(needs: SignInNeeds, proof: Proof): Promise<PasswordQuestion> {
  const { sql } = needs.database;
  const { identity } = await readSignIn(needs, proof);
  const { user, isLinked } = await findAccount(sql, identity, needs.settings.oidcDomains);
  if (!user || !needsPassword(user)) {
    throw new ApiError(409, "noPasswordNeeded", "This sign-in needs no password.");
  }
  refuseDisabled(user);
  return { email: user.email, ending: isLinked ? await listCredentials(sql, user.id) : null };
}

/** Checks the password if one is needed, outside any transaction, and returns the hash that it matched. */
async function checkGivenPassword(
  needs: SignInNeeds,
  identity: Identity,
  password: string,
): Promise<string | undefined> {
  const { user } = await findAccount(needs.database.sql, identity, needs.settings.oidcDomains);
  return user && needsPassword(user)
    ? (await checkPassword(needs, user.email, password, wrongPassword())).passwordHash
    : undefined;
}

/** Locks out whoever set the password. Also withdraws their open invites, since each is a way back into a team. */
async function clearPassword(sql: Sql, userId: string, now: number): Promise<void> {
  const actor = { userId };
  await storePassword(sql, { userId, passwordHash: "", actor, how: "cleared at single sign-on", now });
  const invites = await sql.deleteFrom("invites").where("creatorId", "=", userId).returningAll().execute();
  for (const { id, teamId, role } of invites) {
    if (teamId) {
      await audit({ sql, teamId, now }, { actor, action: "invite.removed", subjectId: id, detail: role });
    }
  }
}

export async function finishSignIn(needs: SignInNeeds, answer: Answer): Promise<SignedIn> {
  const { database, settings } = needs;
  const { state, identity, invite } = await readSignIn(needs, answer);
  const checkedHash = answer.password && (await checkGivenPassword(needs, identity, answer.password));
  const now = needs.now();
  // One transaction, so that a refusal leaves no account and spends neither the sign-in nor the invite.
  const { device, outcome } = await database.sql.transaction().execute(async (sql) => {
    if (!(await sql.deleteFrom("signIns").where("state", "=", state).executeTakeFirst()).numDeletedRows) {
      throw badSignIn();
    }
    const { email, user, isLinked } = await findAccount(sql, identity, settings.oidcDomains);
    refuseOtherAccount(user?.id, answer.onlyUserId);
    if (user) {
      refuseDisabled(user);
    }
    if (user && needsPassword(user) && checkedHash !== user.passwordHash) {
      // Only an account that an earlier release linked by its address can be claimed without the password.
      if (!isLinked || !answer.clearPassword) {
        throw checkedHash ? wrongPassword() : passwordNeeded(user.email);
      }
      await clearPassword(sql, user.id, now);
    }
    const needsInvite = !user && !settings.oidcDomains;
    if (needsInvite && !invite) {
      throw refusal(`There is no account for ${email}. Open an invite link, and sign in from there.`);
    }
    const userId = user?.id ?? (await createSsoAccount(sql, identity, email, now));
    if (!isLinked) {
      await sql
        .insertInto("identities")
        .values({ issuer: identity.issuer, subject: identity.subject, userId })
        .execute();
    }
    await markEmailVerified(sql, userId);
    return {
      device: await addDevice(sql, userId, answer.deviceName, now),
      outcome:
        needsInvite && invite
          ? { joinedTeamId: (await redeemInvite(sql, invite, userId, now)).id }
          : await tryInvite(sql, invite, userId, now),
    };
  });
  if (answer.clearPassword) {
    database.announce({ type: "access", userId: device.userId });
  }
  announceJoin(needs, outcome.joinedTeamId);
  return { ...(await describeSignIn(needs, device)), ...outcome };
}
