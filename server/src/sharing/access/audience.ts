import { isInAudience } from "@reelpass/shared/audience";
import { normaliseAddress } from "@reelpass/shared/fields";
import type { Locale } from "@reelpass/shared/locale";
import type { LinkRow, Sql } from "../../platform/db/tables.ts";
import { addressKey, consume } from "../../platform/http/rate-limits.ts";
import { type ClaimCode, type CodeNeeds, checkCode, mailCode } from "../../platform/mail/codes.ts";
import { fixedDelay } from "../../platform/mail/fixed-delay.ts";
import { isAddressEnded } from "../viewers/end-access.ts";
import { browserHashOf, provenHashOf } from "../viewers/identify.ts";
import { allowCode } from "./code-limits.ts";
import { findOpenLink, findWorkingLink } from "./open-links.ts";

// Proving an email address with a code. Neither the response nor its timing reveals who is in the audience.

export async function mayWatch(
  sql: Sql,
  link: Pick<LinkRow, "id" | "audience">,
  email: string | null,
): Promise<boolean> {
  return (
    link.audience === null ||
    (email !== null &&
      isInAudience(JSON.parse(link.audience), email) &&
      !(await isAddressEnded(sql, link.id, email)))
  );
}

/**
 * An address whose code has been checked. `claim` uses the code up, in the transaction that stores the grant.
 */
export interface Proof {
  email: string;
  claim: ClaimCode;
}

/** Who asks for a code, or tries one. */
interface Requester {
  address: string;
  guestKey: unknown;
}

/** Identifies a browser by its guest key, and a client that sends none by its network address. */
function requesterOf(linkId: string, { address, guestKey }: Requester): string {
  return browserHashOf(linkId, guestKey) ?? addressKey(address);
}

async function isKnownAddress(sql: Sql, linkId: string, audience: string[], email: string): Promise<boolean> {
  const viewer = sql.selectFrom("viewers").select("id").where("id", "=", provenHashOf(linkId, email));
  return audience.map(normaliseAddress).includes(email) || (await viewer.executeTakeFirst()) !== undefined;
}

export async function sendAccessCode(
  needs: CodeNeeds,
  token: string,
  email: string,
  from: Requester,
  locale: Locale = "en",
): Promise<void> {
  const { sql } = needs.database;
  const client = addressKey(from.address);
  const found =
    needs.mailer && !(await consume(needs.limiters.codeRequests, client))
      ? await findOpenLink(needs, token)
      : undefined;
  const link = found && (await findWorkingLink(needs, found.id));
  if (!link?.audience || !(await mayWatch(sql, link, email))) {
    return;
  }
  const wanted = { teamId: link.teamId, linkId: link.id, email, requester: requesterOf(link.id, from) };
  const isKnown = await isKnownAddress(sql, link.id, JSON.parse(link.audience), email);
  const allowed = await allowCode(needs.limiters, { ...wanted, client, isKnown });
  if (allowed) {
    await mailCode(needs, { ...wanted, ...allowed, purpose: "watch" }, locale);
  }
}

export async function proveAddress(
  needs: CodeNeeds,
  linkId: string,
  { email, code }: { email?: string | null; code?: string | null },
  from: Requester,
): Promise<Proof | undefined> {
  const delay = fixedDelay();
  const requester = requesterOf(linkId, from);
  const claim =
    email && code && (await checkCode(needs, { purpose: "watch", linkId, email, requester }, code));
  if (email && claim) {
    return { email, claim };
  }
  await delay;
  return undefined;
}
