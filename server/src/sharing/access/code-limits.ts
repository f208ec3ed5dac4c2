// Limits on an audience's codes. They keep a stranger from flooding an inbox, without letting one keep its owner out.

import { consume, type Limiters } from "../../platform/http/rate-limits.ts";
import type { CodeOptions } from "../../platform/mail/codes.ts";
import { inboxKey } from "../../platform/mail/outbox.ts";
import { hashToken } from "../../platform/passwords/hash-token.ts";

interface CodeRequest {
  teamId: string;
  linkId: string;
  email: string;
  requester: string;
  /** The key of the requester's network address. */
  client: string;
  /** Listed by itself, or proven before. Any other address only matches a domain, and may be made up. */
  isKnown: boolean;
}

/**
 * Returns a rate-limit key shared by all aliases of one inbox. Except at Gmail, the address without a `+tag`
 * has its own key, so that aliases cannot use up its codes.
 */
function aliasKey(email: string): string {
  return /\+|@(gmail|googlemail)\.com$/.test(email) ? `alias ${inboxKey(email)}` : hashToken(email);
}

/**
 * Charges the rate limits for one code, and returns how to send it, or undefined if a limit is reached. A
 * backup code is added once a limit could block the next message. Every code gives a stranger more guesses,
 * so a link that has sent many today sends longer ones.
 */
export async function allowCode(
  limiters: Limiters,
  { teamId, linkId, email, requester, client, isKnown }: CodeRequest,
): Promise<Required<CodeOptions> | undefined> {
  // Limits are per link, so that mail sent for another link uses up nothing here.
  const inbox = `watch ${linkId} ${isKnown ? hashToken(email) : aliasKey(email)}`;
  const wait =
    (await consume(limiters.mailToAddress, `${inbox} ${requester}`)) ||
    (await consume(limiters.codesToAddress, inbox)) ||
    (!isKnown &&
      ((await consume(limiters.domainCodesByClient, client)) ||
        (await consume(limiters.domainCodesByLink, linkId)))) ||
    (await consume(limiters.mailToAddressDaily, inbox)) ||
    // Last, so that only mail that is sent counts, and one link can use up no more than its share.
    (await consume(limiters.codesByTeam, `${teamId} ${aliasKey(email)}`));
  if (wait) {
    return undefined;
  }
  const sentToday = (await limiters.mailToAddressDaily.get(inbox))?.consumedPoints ?? 0;
  return {
    withBackup: sentToday >= limiters.mailToAddress.points,
    isLong: (await consume(limiters.shortCodes, linkId)) > 0,
  };
}
