import { isInAudience } from "@reelpass/shared/audience";
import { newId } from "@reelpass/shared/ids";
import { LIMITS } from "@reelpass/shared/limits";
import type { Selectable } from "kysely";
import type { Sql, Tables } from "../../platform/db/tables.ts";
import { ApiError } from "../../platform/http/api-error.ts";
import type { Identity } from "./provider.ts";

// Matches an identity from the sign-in provider to an account.

const GOOGLE = "https://accounts.google.com";

export const refusal = (message: string) => new ApiError(403, "signInRefused", message);

/**
 * Checks the allowed domains. A Google account must also be managed by an organisation, since anyone can make
 * a private one with a work address and keep it after leaving.
 */
function isInDomains(domains: string[], { issuer, hostedDomain }: Identity, email: string): boolean {
  return isInAudience(domains, email) && (issuer !== GOOGLE || hostedDomain !== undefined);
}

export interface Match {
  email: string;
  /** Absent if no account has the identity or its address. */
  user: Selectable<Tables["users"]> | undefined;
  /** The account has signed in with this identity before. */
  isLinked: boolean;
}

/** Finds the account by the identity, or else by its address. Changes nothing. */
export async function findAccount(
  sql: Sql,
  identity: Identity,
  domains: string[] | undefined,
): Promise<Match> {
  const { issuer, subject, email } = identity;
  if (!email) {
    throw refusal(
      "Your sign-in provider has not verified your email address, or did not send one. Verify it there, or ask whoever runs the server about --oidc-unverified-emails.",
    );
  }
  if (domains && !isInDomains(domains, identity, email)) {
    throw refusal(`${email} is not in a domain that may use single sign-on here.`);
  }
  const users = sql.selectFrom("users").selectAll().forNoKeyUpdate();
  const identities = sql.selectFrom("identities").select("userId").where("issuer", "=", issuer);
  const linked = await users.where("id", "in", identities.where("subject", "=", subject)).executeTakeFirst();
  const user = linked ?? (await users.where("email", "=", email).executeTakeFirst());
  if (user && !linked && (await identities.where("userId", "=", user.id).executeTakeFirst())) {
    throw refusal(
      `The account of ${email} belongs to someone who had that address before. Ask whoever runs the server.`,
    );
  }
  return { email, user, isLinked: linked !== undefined };
}

/**
 * Whether single sign-on must ask for the password. An invite lets anyone register any address, so an
 * unverified address does not prove who owns the account.
 */
export function needsPassword({ passwordHash, isEmailVerified }: NonNullable<Match["user"]>): boolean {
  return passwordHash !== "" && !isEmailVerified;
}

/** Creates an account with no password, and returns its id. */
export async function createSsoAccount(
  sql: Sql,
  { name }: Identity,
  email: string,
  now: number,
): Promise<string> {
  const id = newId();
  await sql
    .insertInto("users")
    .values({ id, email, name: name ?? email.slice(0, LIMITS.name), passwordHash: "", createdAt: now })
    .execute();
  return id;
}
