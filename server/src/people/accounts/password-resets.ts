import type { resetInput } from "@reelpass/shared/account-input";
import type { ResetPreview, SignedIn } from "@reelpass/shared/api";
import { newToken } from "@reelpass/shared/ids";
import { HOUR } from "@reelpass/shared/time";
import type { z } from "zod";
import { findUserByEmail } from "../../platform/db/read-rows.ts";
import { ApiError } from "../../platform/http/api-error.ts";
import { mayMail, type OutboxNeeds, queueMail } from "../../platform/mail/outbox.ts";
import { hashToken } from "../../platform/passwords/hash-token.ts";
import type { AccountNeeds } from "./accounts.ts";
import { listCredentials, markEmailVerified, storePassword } from "./credentials.ts";
import { describeSignIn } from "./describe-account.ts";
import { addDevice, refuseDisabled, refuseOtherAccount } from "./devices.ts";

// A mailed address holds a token after its `#`. Opening it does nothing: the page there asks for a new password.

const RESET_LIFETIME = HOUR;

export interface ResetNeeds extends AccountNeeds, OutboxNeeds {
  publicUrl(): string;
}

/**
 * Mails a password reset link. Returns nothing either way, so the result does not reveal whether the address
 * has an account.
 */
export async function sendResetLink(needs: ResetNeeds, email: string): Promise<void> {
  const user = await findUserByEmail(needs.database.sql, email);
  // A password would let someone stay after their provider has shut them out.
  if (!user?.passwordHash || user.state !== "active" || !(await mayMail(needs, "reset", email))) {
    return;
  }
  const token = newToken();
  const expiresAt = needs.now() + RESET_LIFETIME;
  const content = {
    subject: "Choose a new Reelpass password",
    paragraphs: [
      "Someone has asked for a new password for your account. If it was not you, ignore this message. The link works once, for an hour.",
      "A new password signs out your devices and revokes your tokens for scripts. The page lists them first.",
    ],
    action: { label: "Choose a new password", url: `${needs.publicUrl()}/app#reset/${token}` },
  };
  await queueMail(needs, { address: email, content, expiresAt }, (sql) =>
    sql
      .insertInto("passwordResets")
      .values({ tokenHash: hashToken(token), userId: user.id, expiresAt })
      .execute(),
  );
}

const badReset = () => new ApiError(404, "badReset", "This link was used or has expired. Ask for a new one.");

/** Returns a reset link's account and the credentials that it would revoke, without using the link up. */
export async function previewReset(
  { database: { sql }, now }: ResetNeeds,
  token: string,
): Promise<ResetPreview> {
  const user = await sql
    .selectFrom("passwordResets")
    .innerJoin("users", "users.id", "passwordResets.userId")
    .select(["id", "name", "email", "state"])
    .where("tokenHash", "=", hashToken(token))
    .where("expiresAt", ">", now())
    .executeTakeFirst();
  if (!user) {
    throw badReset();
  }
  refuseDisabled(user);
  const { id, name, email } = user;
  return { user: { id, name }, email, ending: await listCredentials(sql, id) };
}

/** Signs this device in, and ends every other device and token. The mailed link also verifies the address. */
export async function resetPassword(
  needs: ResetNeeds,
  { token, password, deviceName, onlyUserId }: z.output<typeof resetInput>,
): Promise<SignedIn> {
  const { database, now } = needs;
  const passwordHash = await needs.hasher.hash(password);
  const device = await database.sql.transaction().execute(async (sql) => {
    const claimed = await sql
      .deleteFrom("passwordResets")
      .where("tokenHash", "=", hashToken(token))
      .where("expiresAt", ">", now())
      .returning("userId")
      .executeTakeFirst();
    if (!claimed) {
      throw badReset();
    }
    const { userId } = claimed;
    refuseOtherAccount(userId, onlyUserId);
    await storePassword(sql, { userId, passwordHash, actor: { userId }, how: "reset by mail", now: now() });
    await markEmailVerified(sql, userId);
    return addDevice(sql, userId, deviceName, now());
  });
  database.announce({ type: "access", userId: device.userId });
  return describeSignIn(needs, device);
}
