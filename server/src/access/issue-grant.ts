import type { GrantResult, Refusal } from "@reelpass/shared/api";
import { newToken } from "@reelpass/shared/ids";
import { isExpired } from "@reelpass/shared/time";
import type { LinkRow } from "../db/tables.ts";
import type { Limiters } from "../http/rate-limits.ts";
import { addressKey, spend } from "../http/rate-limits.ts";
import { hashToken } from "../passwords/hash-token.ts";
import type { Hasher } from "../passwords/hasher.ts";
import { HasherBusyError } from "../passwords/hasher.ts";
import type { TeamWriter } from "../sync/change-team.ts";
import { changeTeam, type TeamChange } from "../sync/change-team.ts";
import type { Visitor } from "../viewers/identify.ts";
import { noteVisit } from "../viewers/note-viewer.ts";
import { GRANT_LIFETIME } from "./grant-route.ts";
import type { LockoutSettings } from "./lockout.ts";
import { countWrongGuess, findLockout } from "./lockout.ts";
import { findOpenLink, readOpenLink } from "./open-links.ts";
import { findShownByLink } from "./shown-videos.ts";
import { countView } from "./views.ts";

export interface IssueNeeds extends TeamWriter {
  hasher: Hasher;
  limiters: Pick<Limiters, "address" | "token" | "server">;
  settings: LockoutSettings;
}

function refuse(reason: Refusal, retryAfterSeconds?: number): GrantResult {
  return { ok: false, grantToken: null, reason, ...(retryAfterSeconds && { retryAfterSeconds }) };
}

interface Asking {
  password?: string | null;
  visitor: Visitor;
}

async function storeGrant(
  change: TeamChange,
  link: LinkRow,
  videoId: string,
  { visitor }: Asking,
): Promise<GrantResult> {
  const grantToken = newToken();
  const grant = { tokenHash: hashToken(grantToken), linkId: link.id };
  const holder = await noteVisit(change, { ...grant, videoId }, visitor);
  await change.sql
    .insertInto("grants")
    .values({ ...grant, ...holder, expiresAt: change.now + GRANT_LIFETIME })
    .execute();
  await countView(change, link);
  return { ok: true, grantToken };
}

async function tryPassword(needs: IssueNeeds, linkId: string, asking: Asking): Promise<GrantResult> {
  const { password } = asking;
  const before = await readOpenLink(needs.database.sql, linkId);
  if (!before) {
    return refuse("missing");
  }
  let isRight = true;
  if (before.passwordHash) {
    const lockout = findLockout(needs.settings, before, needs.now());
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
      return storeGrant(change, link, videoId, asking);
    }
    return refuse("wrongPassword", (await countWrongGuess(needs.settings, change, link))?.retryAfterSeconds);
  });
  return result ?? tryPassword(needs, linkId, asking);
}

export async function issueAccessGrant(
  needs: IssueNeeds,
  { token, address, ...asking }: Asking & { token: string; address: string },
): Promise<GrantResult> {
  const { limiters, database } = needs;
  const addressWait = await spend(limiters.address, addressKey(address));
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
  const wait = (await spend(limiters.token, link.id)) || (await spend(limiters.server, "all"));
  if (wait) {
    return refuse("rateLimited", wait);
  }
  try {
    // In turn for each link, or parallel guesses would all pass the lock before any was counted.
    return await database.exclusive(`guess:${link.id}`, () => tryPassword(needs, link.id, asking));
  } catch (error) {
    if (error instanceof HasherBusyError) {
      return refuse("rateLimited", error.retryAfterSeconds);
    }
    throw error;
  }
}
