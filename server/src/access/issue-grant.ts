import type { GrantResult, Refusal } from "@reelpass/shared/api";
import { newToken } from "@reelpass/shared/ids";
import { DAY, isExpired } from "@reelpass/shared/time";
import type { LinkRow, Sql } from "../db/tables.ts";
import { hashToken } from "../passwords/hash-token.ts";
import { HasherBusyError } from "../passwords/hasher.ts";
import type { Core } from "../services.ts";
import { changeTeam, type TeamChange } from "../teams/change-team.ts";
import { addressKey, spend } from "./limiters.ts";
import { barrierOf, countWrongGuess } from "./lockout.ts";
import { findOpenLink, isOpen } from "./open-links.ts";
import { countView } from "./views.ts";

export const GRANT_LIFETIME = DAY;

function refuse(reason: Refusal, retryAfterSeconds?: number): GrantResult {
  return { ok: false, grantToken: null, reason, ...(retryAfterSeconds && { retryAfterSeconds }) };
}

function readLink(sql: Sql, linkId: string): Promise<LinkRow | undefined> {
  return sql.selectFrom("links").selectAll().where("id", "=", linkId).where(isOpen).executeTakeFirst();
}

async function admit({ now }: Core, change: TeamChange, link: LinkRow): Promise<GrantResult> {
  const grantToken = newToken();
  await change.sql
    .insertInto("grants")
    .values({ tokenHash: hashToken(grantToken), linkId: link.id, expiresAt: now() + GRANT_LIFETIME })
    .execute();
  await countView(change, link, now());
  return { ok: true, grantToken };
}

async function tryPassword(
  core: Core,
  linkId: string,
  password: string | null | undefined,
): Promise<GrantResult> {
  const before = await readLink(core.database.sql, linkId);
  if (!before) {
    return refuse("missing");
  }
  let isRight = true;
  if (before.passwordHash) {
    const barrier = barrierOf(core, before);
    if (barrier) {
      return refuse(barrier.reason, barrier.retryAfterSeconds);
    }
    if (!password) {
      return refuse("wrongPassword");
    }
    isRight = await core.hasher.matches(password, before.passwordHash);
  }
  const result = await changeTeam(core.database, before.teamId, async (change) => {
    // The link may have been removed, expired or given a new password during the comparison.
    const link = await readLink(change.sql, linkId);
    if (!link || link.passwordHash !== before.passwordHash) {
      return undefined;
    }
    if (isExpired(link, core.now())) {
      return refuse("expired");
    }
    if (isRight) {
      return admit(core, change, link);
    }
    return refuse("wrongPassword", (await countWrongGuess(core, change, link))?.retryAfterSeconds);
  });
  return result ?? tryPassword(core, linkId, password);
}

export async function issueAccessGrant(
  core: Core,
  { token, password, address }: { token: string; password?: string | null; address: string },
): Promise<GrantResult> {
  const { limiters, database } = core;
  const addressWait = await spend(limiters.address, addressKey(address));
  if (addressWait) {
    return refuse("rateLimited", addressWait);
  }
  const link = await findOpenLink(core, token);
  if (!link) {
    return refuse("missing");
  }
  if (isExpired(link, core.now())) {
    return refuse("expired");
  }
  const wait = (await spend(limiters.token, link.id)) || (await spend(limiters.server, "all"));
  if (wait) {
    return refuse("rateLimited", wait);
  }
  try {
    // In turn for each link, or parallel guesses would all pass the lock before any was counted.
    return await database.exclusive(`guess:${link.id}`, () => tryPassword(core, link.id, password));
  } catch (error) {
    if (error instanceof HasherBusyError) {
      return refuse("rateLimited", error.retryAfterSeconds);
    }
    throw error;
  }
}
