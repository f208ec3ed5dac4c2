// Limits on an audience's codes. They keep a stranger from flooding an inbox, without letting one keep its owner out.

import type { Limiters } from "../http/rate-limits.ts";
import { spend } from "../http/rate-limits.ts";
import { inboxKey } from "../mail/outbox.ts";
import { hashToken } from "../passwords/hash-token.ts";

export type CodeLimiters = Pick<
  Limiters,
  | "codeRequests"
  | "mailToAddress"
  | "codesToAddress"
  | "mailToAddressDaily"
  | "domainCodesByClient"
  | "domainCodesByLink"
>;

interface CodeRequest {
  linkId: string;
  email: string;
  requester: string;
  /** The key of the requester's network address. */
  client: string;
  /** Listed by itself, or proven before. Any other address only matches a domain, and may be made up. */
  isKnown: boolean;
}

/** Undefined if no code may be sent now. A message gets a backup code once a limit could hold the next one back. */
export async function allowCode(
  limiters: CodeLimiters,
  { linkId, email, requester, client, isKnown }: CodeRequest,
): Promise<{ withBackup: boolean } | undefined> {
  // Each link counts by itself, so that mail caused elsewhere uses up nothing here.
  const inbox = `watch ${linkId} ${isKnown ? `known ${hashToken(email)}` : inboxKey(email)}`;
  const wait =
    (await spend(limiters.mailToAddress, `${inbox} ${requester}`)) ||
    (await spend(limiters.codesToAddress, inbox)) ||
    (!isKnown &&
      ((await spend(limiters.domainCodesByClient, client)) ||
        (await spend(limiters.domainCodesByLink, linkId)))) ||
    (await spend(limiters.mailToAddressDaily, inbox));
  if (wait) {
    return undefined;
  }
  const sentToday = (await limiters.mailToAddressDaily.get(inbox))?.consumedPoints ?? 0;
  return { withBackup: sentToday >= limiters.mailToAddress.points };
}
