import type { createAccountInput, signInInput } from "@reelpass/shared/account-input";
import type { Account, SignedIn } from "@reelpass/shared/api";
import { newId } from "@reelpass/shared/ids";
import type * as z from "zod";
import { spendOrRefuse } from "../access/limiters.ts";
import type { Database } from "../db/database.ts";
import { ApiError } from "../http/api-error.ts";
import type { Core } from "../services.ts";
import { previewInvite, redeemInvite } from "../teams/invites.ts";
import { listTeams } from "../teams/teams.ts";
import { addDevice, type Caller } from "./devices.ts";

/** Compared against when no account has the email, so that the answer takes as long either way. */
const NOBODYS_HASH = `$2b$10$${".".repeat(53)}`;

export async function describeAccount(core: Core, user: Account["user"]): Promise<Account> {
  return {
    user: { id: user.id, name: user.name },
    teams: await listTeams(core.database.sql, user.id),
    publicKey: core.keys.publicKey,
    serverTime: core.now(),
    maxVideoBytes: core.settings.maxVideoSize,
  };
}

export async function createAccount(
  core: Core,
  input: z.output<typeof createAccountInput>,
): Promise<SignedIn> {
  // Checked first, so that only someone invited can make the server hash or learn which emails exist.
  await previewInvite(core, input.invite);
  const { name, email } = input;
  const user = {
    id: newId(),
    name,
    email,
    passwordHash: await core.hasher.hash(input.password),
    createdAt: core.now(),
  };
  const deviceToken = await core.database.sql.transaction().execute(async (sql) => {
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
    await redeemInvite(sql, input.invite, user.id, core.now(), input.teamName ?? `${name}'s team`);
    return addDevice(sql, user.id, input.deviceName, core.now());
  });
  return { deviceToken, ...(await describeAccount(core, user)) };
}

async function checkPassword(core: Core, email: string, password: string, wrong: ApiError) {
  const { database, limiters, hasher } = core;
  // In turn for each account, so that parallel guesses get no more tries and parallel sign-ins all pass.
  return database.exclusive(`sign-in:${email}`, async () => {
    await spendOrRefuse(limiters.accountGuesses, email, "Too many wrong passwords for this account.");
    const user = await database.sql
      .selectFrom("users")
      .selectAll()
      .where("email", "=", email)
      .executeTakeFirst();
    const matches = await hasher.matches(password, user?.passwordHash ?? NOBODYS_HASH);
    if (!user || !matches) {
      throw wrong;
    }
    await limiters.accountGuesses.reward(email);
    return user;
  });
}

export async function signIn(core: Core, input: z.output<typeof signInInput>): Promise<SignedIn> {
  const wrong = new ApiError(401, "wrongPassword", "The email or password is wrong.");
  const user = await checkPassword(core, input.email, input.password, wrong);
  const deviceToken = await addDevice(core.database.sql, user.id, input.deviceName, core.now());
  return { deviceToken, ...(await describeAccount(core, user)) };
}

/** Sets the password and signs out every device but `keptDeviceId`. */
export async function replacePassword(
  database: Database,
  userId: string,
  passwordHash: string,
  keptDeviceId = "",
) {
  await database.sql.transaction().execute(async (sql) => {
    await sql.updateTable("users").set({ passwordHash }).where("id", "=", userId).execute();
    await sql.deleteFrom("devices").where("userId", "=", userId).where("id", "!=", keptDeviceId).execute();
  });
  database.announce({ type: "access", userId });
}

export async function changePassword(
  core: Core,
  caller: Caller,
  current: string,
  next: string,
): Promise<void> {
  const { email } = await core.database.sql
    .selectFrom("users")
    .select("email")
    .where("id", "=", caller.userId)
    .executeTakeFirstOrThrow();
  await checkPassword(
    core,
    email,
    current,
    new ApiError(403, "wrongPassword", "The current password is wrong."),
  );
  await replacePassword(core.database, caller.userId, await core.hasher.hash(next), caller.deviceId);
}
