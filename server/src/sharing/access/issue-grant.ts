import type { GrantResult, Refusal } from "@reelpass/shared/api";
import { newToken } from "@reelpass/shared/ids";
import { isExpired } from "@reelpass/shared/time";
import type { LinkRow } from "../../platform/db/tables.ts";
import { changeTeam, type TeamChange } from "../../platform/db/team/change-team.ts";
import { addressKey, consume } from "../../platform/http/rate-limits.ts";
import type { CodeNeeds } from "../../platform/mail/codes.ts";
import { hashToken } from "../../platform/passwords/hash-token.ts";
import { type Hasher, HasherBusyError } from "../../platform/passwords/hasher.ts";
import { isViewerEnded } from "../viewers/end-access.ts";
import { browserHashOf, type Visitor } from "../viewers/identify.ts";
import { mergeViewers } from "../viewers/merge-viewers.ts";
import { findGuestHash, type GuestMerge, recordProof } from "../viewers/proven-browsers.ts";
import { recordVisit } from "../viewers/record-viewer.ts";
import { mayWatch, type Proof, proveAddress } from "./audience.ts";
import { GRANT_LIFETIME } from "./grant-route.ts";
import { newPass, readPass } from "./known-browser.ts";
import { countWrongGuess, findLockout, type LockoutSettings } from "./lockout.ts";
import { findOpenLink, readOpenLink } from "./open-links.ts";
import { findShownByLink } from "./shown-videos.ts";
import { countView } from "./views.ts";

export interface IssueNeeds extends CodeNeeds {
  hasher: Hasher;

  settings: LockoutSettings;
  publicUrl(): string;
  mergeReviews(change: TeamChange, merge: GuestMerge): Promise<void>;
}

interface GrantRequest {
  password?: string | null;
  email?: string | null;
  code?: string | null;
  visitor: Visitor;
  /** The known-browser cookie, set when this browser last gave the right password. */
  pass?: string;
}

/** `pass` is for a browser that has just given the right password. */
type Outcome = GrantResult & { pass?: string };

function refuse(reason: Refusal, retryAfterSeconds?: number): Outcome {
  return { ok: false, grantToken: null, reason, ...(retryAfterSeconds && { retryAfterSeconds }) };
}

async function storeGrant(
  needs: IssueNeeds,
  change: TeamChange,
  link: LinkRow,
  videoId: string,
  visitor: Visitor,
  proof: Proof | undefined,
): Promise<Outcome> {
  const { sql } = change;
  const grantToken = newToken();
  const grant = {
    tokenHash: hashToken(grantToken),
    linkId: link.id,
    email: link.audience ? (proof?.email ?? null) : null,
  };
  if (!(await mayWatch(sql, link, grant.email)) || (proof && !(await proof.claim(sql)))) {
    return refuse("wrongCode");
  }
  const guestHash = await findGuestHash(sql, grant, visitor.guestKey);
  const provenIn = grant.email && browserHashOf(link.id, visitor.guestKey);
  // A browser whose access was ended does not get it back by proving an address.
  if ((await isViewerEnded(sql, guestHash)) || (provenIn && (await isViewerEnded(sql, provenIn)))) {
    return refuse("ended");
  }
  const holder = await recordVisit(change, { ...grant, guestHash, videoId }, visitor);
  if (provenIn && (await recordProof(change, provenIn, guestHash))) {
    const merge = { linkId: link.id, from: provenIn, into: guestHash };
    await mergeViewers(change, merge);
    await needs.mergeReviews(change, merge);
  }
  await sql
    .insertInto("grants")
    .values({ ...grant, ...holder, expiresAt: change.now + GRANT_LIFETIME })
    .execute();
  await countView(change, link);
  return { ok: true, grantToken };
}

async function tryPassword(
  needs: IssueNeeds,
  linkId: string,
  request: GrantRequest,
  proof: Proof | undefined,
): Promise<Outcome> {
  const { password } = request;
  const before = await readOpenLink(needs.database.sql, linkId);
  if (!before) {
    return refuse("missing");
  }
  const isKnown = readPass(needs, before, request.pass) !== undefined;
  let isRight = true;
  if (before.passwordHash) {
    const lockout = !isKnown && findLockout(needs.settings, before, needs.now());
    if (lockout) {
      return refuse(lockout.reason, lockout.retryAfterSeconds);
    }
    if (!password) {
      return refuse("wrongPassword");
    }
    isRight = await needs.hasher.matches(password, before.passwordHash);
  }
  const videoId = (await findShownByLink(needs.database, linkId)) ?? "";
  const result = await changeTeam(needs, before.teamId, async (change) => {
    // The link may have been removed, expired or given a new password during the comparison.
    const link = await readOpenLink(change.sql, linkId);
    if (!link || link.passwordHash !== before.passwordHash) {
      return undefined;
    }
    if (isExpired(link, needs.now())) {
      return refuse("expired");
    }
    if (isRight) {
      const outcome = await storeGrant(needs, change, link, videoId, request.visitor, proof);
      return outcome.ok && link.passwordHash
        ? { ...outcome, pass: newPass(needs, link, request.pass) }
        : outcome;
    }
    const lockout = isKnown ? undefined : await countWrongGuess(needs.settings, change, link, videoId);
    return refuse("wrongPassword", lockout?.retryAfterSeconds);
  });
  return result ?? tryPassword(needs, linkId, request, proof);
}

export async function issueAccessGrant(
  needs: IssueNeeds,
  { token, address, ...request }: GrantRequest & { token: string; address: string },
): Promise<Outcome> {
  const { limiters, database } = needs;
  const addressWait = await consume(limiters.address, addressKey(address));
  if (addressWait) {
    return refuse("rateLimited", addressWait);
  }
  const link = await findOpenLink(needs, token);
  if (!link) {
    return refuse("missing");
  }
  if (isExpired(link, needs.now())) {
    return refuse("expired");
  }
  // The address comes first, so that nobody outside the audience can guess at the password, lock the link, or use up its limit.
  const from = { address, guestKey: request.visitor.guestKey };
  const proof = link.hasAudience ? await proveAddress(needs, link.id, request, from) : undefined;
  if (link.hasAudience && !proof) {
    return refuse("wrongCode");
  }
  const browserId = readPass(needs, link, request.pass);
  const wait = browserId
    ? await consume(limiters.knownBrowser, browserId)
    : (await consume(limiters.token, link.id)) || (await consume(limiters.server, "all"));
  if (wait) {
    return refuse("rateLimited", wait);
  }
  try {
    // One guess at a time for each link, or parallel guesses would all pass the lockout check before any was
    // counted.
    return await database.exclusive(`guess:${link.id}`, () => tryPassword(needs, link.id, request, proof));
  } catch (error) {
    if (error instanceof HasherBusyError) {
      return refuse("rateLimited", error.retryAfterSeconds);
    }
    throw error;
  }
}
