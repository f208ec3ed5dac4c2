import { isInAudience } from "@reelpass/shared/audience";
import { newId } from "@reelpass/shared/ids";
import { LIMITS } from "@reelpass/shared/limits";
import type { Sql } from "../db/tables.ts";
import { ApiError } from "../http/api-error.ts";
import { redeemInvite } from "../teams/invites.ts";
import type { Identity } from "./provider.ts";

// Which account a provider's word stands for.

const GOOGLE = "https://accounts.google.com";

const refusal = (message: string) => new ApiError(403, "signInRefused", message);

/** Anyone can make a private Google account with a work address, and keep it after they have left. */
function isInDomains(domains: string[], { issuer, hostedDomain }: Identity, email: string): boolean {
  return isInAudience(domains, email) && (issuer !== GOOGLE || hostedDomain !== undefined);
}

async function linkAccount(
  sql: Sql,
  identity: Identity,
  email: string,
  mayJoin: boolean,
  now: number,
): Promise<string> {
  const { issuer, subject } = identity;
  const existing = await sql.selectFrom("users").select("id").where("email", "=", email).executeTakeFirst();
  const userId = existing?.id ?? newId();
  if (
    await sql
      .selectFrom("identities")
      .select("subject")
      .where((row) => row.and({ issuer, userId }))
      .executeTakeFirst()
  ) {
    throw refusal(
      `The account of ${email} belongs to someone who had that address before. Ask whoever runs the server.`,
    );
  }
  if (!existing && !mayJoin) {
    throw refusal(`There is no account for ${email}. Open an invite link, and sign in from there.`);
  }
  if (!existing) {
    await sql
      .insertInto("users")
      .values({
        id: userId,
        email,
        name: identity.name ?? email.slice(0, LIMITS.name),
        passwordHash: "",
        createdAt: now,
      })
      .execute();
  }
  await sql.insertInto("identities").values({ issuer, subject, userId }).execute();
  return userId;
}

/** Call it inside a transaction, so that a bad invite leaves no account. Gives the account's id. */
export async function findOrMakeAccount(
  sql: Sql,
  identity: Identity,
  { domains, invite, now }: { domains: string[] | undefined; invite: string | undefined; now: number },
): Promise<string> {
  const { issuer, subject, email } = identity;
  if (!email) {
    throw refusal("Your sign-in provider has not verified your email address.");
  }
  if (domains && !isInDomains(domains, identity, email)) {
    throw refusal(`${email} is not in a domain that may use single sign-on here.`);
  }
  const known = await sql
    .selectFrom("identities")
    .select("userId")
    .where((row) => row.and({ issuer, subject }))
    .executeTakeFirst();
  const userId = known?.userId ?? (await linkAccount(sql, identity, email, Boolean(domains || invite), now));
  if (invite) {
    await redeemInvite(sql, invite, userId, now);
  }
  return userId;
}
