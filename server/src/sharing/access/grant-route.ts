// The check that stands between a guest and a video. Only an opted-in preview is served without it.

import { API_PREFIX } from "@reelpass/shared/paths";
import { folderPath } from "@reelpass/shared/routes/route-path";
import { DAY, isExpired } from "@reelpass/shared/time";
import type { InferResult } from "kysely";
import type { Logger } from "pino";
import { isOpen } from "../../library/links/is-open.ts";
import { type Param, runInBatches } from "../../platform/db/prepared.ts";
import type { Sql } from "../../platform/db/tables.ts";
import type { TeamWriter } from "../../platform/db/team/change-team.ts";
import { ApiError } from "../../platform/http/api-error.ts";
import { readCookie, setCookie } from "../../platform/http/cookies.ts";
import { bearerToken, type Call, guardedBy } from "../../platform/http/route.ts";
import type { Mailer } from "../../platform/mail/mailer.ts";
import { hashToken } from "../../platform/passwords/hash-token.ts";
import { type LimitNeeds, limitRequest } from "./limit-guest.ts";

export const GRANT_LIFETIME = DAY;

const COOKIE_NAME = "reelpass_grant";

export interface GuardNeeds extends TeamWriter, LimitNeeds {
  log: Logger;
}

export interface GrantNeeds extends GuardNeeds {
  publicUrl(): string;
  canStream(): boolean;
  mailer: Mailer | undefined;
}

const grantsOfOpenLinks = (sql: Sql) =>
  sql
    .selectFrom("grants")
    .innerJoin("links", "links.id", "grants.linkId")
    .select([
      "tokenHash",
      "linkId",
      "links.teamId",
      "links.token",
      "links.creatorId",
      "links.expiresAt",
      "allowDownload",
      "downloadNeedsApproval",
      "allowUploads",
      "links.comments",
      "links.commentsVersion",
      "links.versions",
      "links.collectionId",
      "links.videoId as targetVideoId",
      "links.stackId",
      "links.pinnedTo",
      "email",
      "watermark",
      "earlierComments",
      "viewerId",
      "memberId",
      "playingId",
      "playingUntil",
      "grants.expiresAt as grantExpiresAt",
    ])
    .where(isOpen);

const grantByHash = (sql: Sql, tokenHash: Param<string>) =>
  grantsOfOpenLinks(sql).where("tokenHash", "=", tokenHash);
const expiriesOf = (sql: Sql, tokenHashes: Param<string>[]) =>
  grantsOfOpenLinks(sql)
    .clearSelect()
    .select(["tokenHash", "links.expiresAt", "grants.expiresAt as grantExpiresAt"])
    .where("tokenHash", "in", tokenHashes);

export type Grant = InferResult<ReturnType<typeof grantByHash>>[number];

function isInForce(grant: Pick<Grant, "grantExpiresAt" | "expiresAt">, now: number): boolean {
  return grant.grantExpiresAt > now && !isExpired(grant, now);
}

export async function findGrant(
  { database, now }: TeamWriter,
  tokenHash: string,
): Promise<Grant | undefined> {
  const grant = await database.lookUp(grantByHash, tokenHash);
  return grant && isInForce(grant, now()) ? grant : undefined;
}

/** Checks many grants at once, and returns the hashes of those in force. */
export async function findInForce(
  { database, now }: TeamWriter,
  tokenHashes: string[],
): Promise<Set<string>> {
  const grants = await runInBatches(database.sql, expiriesOf, tokenHashes);
  return new Set(grants.filter((grant) => isInForce(grant, now())).map(({ tokenHash }) => tokenHash));
}

/** Finds the request's grant, and counts the request against its route's limit. */
export async function requireGrant(
  needs: GuardNeeds,
  call: Call,
  grantToken = bearerToken(call.request) ?? "",
): Promise<{ grant: Grant }> {
  const { param } = call;
  const grant = await findGrant(needs, hashToken(grantToken));
  if (!grant || (param("linkId") && param("linkId") !== grant.linkId)) {
    throw new ApiError(
      401,
      "noGrant",
      "Access to this video has ended or was never given. Open the share link.",
    );
  }
  await limitRequest(needs, call, grant);
  return { grant };
}

/** Guards routes about the link as a whole, by requiring a grant. */
export function grantRoute(needs: GuardNeeds) {
  return guardedBy("grant", (call) => requireGrant(needs, call));
}

/** Reads the grant token from the header or, since a <video> sends none, the cookie. Only for read-only media routes. */
export function mediaGrantToken(call: Call): string | undefined {
  return bearerToken(call.request) ?? readCookie(call, COOKIE_NAME);
}

/** Sets the media cookie to the grant token, which by default is the request's own. */
export function setMediaCookie(
  needs: GrantNeeds,
  call: Call,
  linkId: string,
  token = bearerToken(call.request),
) {
  const url = needs.publicUrl() + API_PREFIX + folderPath("link", { linkId });
  setCookie(call, COOKIE_NAME, token ?? "", url, { maxAge: GRANT_LIFETIME / 1000 });
}
