import type { changePasswordInput, createAccountInput, signInInput } from "@reelpass/shared/account-input";
import type { Credentials, SignedIn } from "@reelpass/shared/api";
import { newId } from "@reelpass/shared/ids";
import type * as z from "zod";
import type { Database } from "../../platform/db/database.ts";
import { findUserByEmail, readUser } from "../../platform/db/read-rows.ts";
import type { Sql } from "../../platform/db/tables.ts";
import { OPERATOR } from "../../platform/events/audit.ts";
import { ApiError } from "../../platform/http/api-error.ts";
import type { Caller } from "../../platform/http/guards/account-route.ts";
import { consumeOrThrow, type Limiters } from "../../platform/http/rate-limits.ts";
import type { Hasher } from "../../platform/passwords/hasher.ts";
import { announceJoin, redeemInvite, requireOpenInvite, tryInvite } from "../teams/invites.ts";
import { storePassword } from "./credentials.ts";
import { type DescribeNeeds, describeSignIn } from "./describe-account.ts";
import { addDevice, refuseOtherAccount } from "./devices.ts";

export interface AccountNeeds extends DescribeNeeds {
  hasher: Hasher;
  limiters: Limiters;
}

/** Compared against when no account has the email, so that the answer takes as long either way. */
const DUMMY_PASSWORD_HASH = `$2b$10$${".".repeat(53)}`;

export async function createAccount(
  needs: AccountNeeds,
  input: z.output<typeof createAccountInput>,
): Promise<SignedIn> {
  // Checked first, so that only someone invited can make the server hash or learn which emails exist.
  await requireOpenInvite(needs.database.sql, input.invite, needs.now());
  const { name, email } = input;
  const user = {
    id: newId(),
    name,
    email,
    passwordHash: await needs.hasher.hash(input.password),
    createdAt: needs.now(),
  };
  const { device, team } = await needs.database.sql.transaction().execute(async (sql) => {
    const { numInsertedOrUpdatedRows } = await sql
      .insertInto("users")
      .values(user)
      .onConflict((conflict) => conflict.doNothing())
      .executeTakeFirst();
    if (!numInsertedOrUpdatedRows) {
      throw new ApiError(
        409,
        "emailTaken",
        "That email already has an account. Sign in to accept the invite.",
      );
    }
    return {
      team: await redeemInvite(sql, input.invite, user.id, needs.now(), input.teamName ?? `${name}'s team`),
      device: await addDevice(sql, user.id, input.deviceName, needs.now()),
    };
  });
  announceJoin(needs, team.id);
  return describeSignIn(needs, device);
}

export async function checkPassword(needs: AccountNeeds, email: string, password: string, wrong: ApiError) {
  const { database, limiters, hasher } = needs;
  // One check at a time for each account, so that parallel guesses get no more tries and parallel sign-ins all
  // pass.
  return database.exclusive(`sign-in:${email}`, async () => {
    await consumeOrThrow(limiters.accountGuesses, email, "Too many wrong passwords for this account.");
    const user = await findUserByEmail(database.sql, email);
    const matches = await hasher.matches(password, user?.passwordHash || DUMMY_PASSWORD_HASH);
    if (!user || !matches) {
      throw wrong;
    }
    await limiters.accountGuesses.reward(email);
    return user;
  });
}

/** Runs `work` in a transaction, unless the password was replaced while bcrypt was checking it. */
export function withUnchangedPassword<Result>(
  { database }: AccountNeeds,
  checked: { id: string; passwordHash: string },
  wrong: ApiError,
  work: (sql: Sql) => Promise<Result>,
): Promise<Result> {
  return database.sql.transaction().execute(async (sql) => {
    const user = await sql
      .selectFrom("users")
      .select("passwordHash")
      .where("id", "=", checked.id)
      .forNoKeyUpdate()
      .executeTakeFirst();
    if (user?.passwordHash !== checked.passwordHash) {
      throw wrong;
    }
    return work(sql);
  });
}

export async function signIn(needs: AccountNeeds, input: z.output<typeof signInInput>): Promise<SignedIn> {
  const wrong = new ApiError(401, "wrongPassword", "The email or password is wrong.");
  const user = await checkPassword(needs, input.email, input.password, wrong);
  refuseOtherAccount(user.id, input.onlyUserId);
  const { device, outcome } = await withUnchangedPassword(needs, user, wrong, async (sql) => ({
    device: await addDevice(sql, user.id, input.deviceName, needs.now()),
    outcome: await tryInvite(sql, input.invite, user.id, needs.now()),
  }));
  announceJoin(needs, outcome.joinedTeamId);
  return { ...(await describeSignIn(needs, device)), ...outcome };
}

/** Replaces a password for the operator, without the current one. Returns the credentials that it revoked. */
export async function replacePassword(
  database: Database,
  userId: string,
  passwordHash: string,
): Promise<Credentials> {
  const ended = await database.sql.transaction().execute((sql) =>
    storePassword(sql, {
      userId,
      passwordHash,
      actor: OPERATOR,
      how: "reset by the operator",
      now: Date.now(),
    }),
  );
  database.announce({ type: "access", userId });
  return ended;
}

const wrongCurrent = () => new ApiError(403, "wrongPassword", "The current password is wrong.");

/** Checks the caller's password before an irreversible action. Skips an account that has only single sign-on. */
export async function confirmPassword(needs: AccountNeeds, { userId }: Caller, password = ""): Promise<void> {
  const { email, passwordHash } = await readUser(needs.database.sql, userId);
  if (passwordHash) {
    await checkPassword(needs, email, password, wrongCurrent());
  }
}

export async function changePassword(
  needs: AccountNeeds,
  caller: Caller,
  { currentPassword, newPassword, revokeTokens }: z.output<typeof changePasswordInput>,
): Promise<Credentials> {
  const wrong = wrongCurrent();
  const user = await checkPassword(
    needs,
    (await readUser(needs.database.sql, caller.userId)).email,
    currentPassword,
    wrong,
  );
  const passwordHash = await needs.hasher.hash(newPassword);
  const ended = await withUnchangedPassword(needs, user, wrong, (sql) =>
    storePassword(sql, {
      userId: user.id,
      passwordHash,
      actor: caller,
      how: "changed",
      now: needs.now(),
      keptDeviceId: caller.deviceId,
      keepsTokens: !revokeTokens,
    }),
  );
  needs.database.announce({ type: "access", userId: user.id });
  return ended;
}
