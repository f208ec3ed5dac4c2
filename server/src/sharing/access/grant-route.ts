// The check that stands between a guest and a video. Only an opted-in preview is served without it.

import { API_PREFIX } from "@reelpass/shared/paths";
import { DAY, isExpired } from "@reelpass/shared/time";
import type { InferResult } from "kysely";
import { isOpen } from "../../library/links/is-open.ts";
import { type Param, runInBatches, runPrepared } from "../../platform/db/prepared.ts";
import type { Sql } from "../../platform/db/tables.ts";
import type { TeamWriter } from "../../platform/db/team/change-team.ts";
import { ApiError } from "../../platform/http/api-error.ts";
import { readCookie, setCookie } from "../../platform/http/cookies.ts";
import { bearerToken, type Call, guardedBy } from "../../platform/http/route.ts";
import type { Mailer } from "../../platform/mail/mailer.ts";
import { hashToken } from "../../platform/passwords/hash-token.ts";

export const GRANT_LIFETIME = DAY;

const COOKIE_NAME = "reelpass_grant";

export interface GrantNeeds extends TeamWriter {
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
      "links.comments",
      "links.commentsVersion",
      "links.versions",
      "links.collectionId",
      "links.videoId as targetVideoId",
      "links.stackId",
      "links.pinnedTo",
      "email",
      "watermark",
      "viewerId",
      "memberId",
      "playingId",
      "playingUntil",
      "grants.expiresAt as grantExpiresAt",
    ])
    .where(isOpen);

const grantByHash = (sql: Sql, tokenHash: Param<string>) =>
  grantsOfOpenLinks(sql).where("tokenHash", "=", tokenHash);
const unexpiredAmong = (sql: Sql, tokenHashes: Param<string>[], now: Param<number>) =>
  sql
    .selectFrom("grants")
    .select("tokenHash")
    .where("tokenHash", "in", tokenHashes)
    .where("expiresAt", ">", now);

export type Grant = InferResult<ReturnType<typeof grantByHash>>[number];

function isInForce(grant: Grant, now: number): boolean {
  return grant.grantExpiresAt > now && !isExpired(grant, now);
}

export async function findGrant(
  { database, now }: TeamWriter,
  tokenHash: string,
): Promise<Grant | undefined> {
  const grant = await database.lookUp(grantByHash, tokenHash);
  return grant && isInForce(grant, now()) ? grant : undefined;
}

/**
 * Checks many grants of one link, reading the link only once. Returns the hashes of those in force, and the
 * full row of one of them.
 */
export async function findGrants(
  writer: TeamWriter,
  tokenHashes: string[],
): Promise<{ inForce: Set<string>; grant: Grant | undefined }> {
  const rows = await runInBatches(writer.database.sql, unexpiredAmong, tokenHashes, writer.now());
  const held = rows.map(({ tokenHash }) => tokenHash);
  const [first, ...rest] = held;
  const grant = first ? await findGrant(writer, first) : undefined;
  if (grant || !first) {
    return { inForce: new Set(held), grant };
  }
  // Either the link has closed, or that one grant has ended in between.
  const [stillThere] = await runPrepared(writer.database.sql, unexpiredAmong, [first], writer.now());
  return stillThere ? { inForce: new Set(), grant } : findGrants(writer, rest);
}

export async function requireGrant(
  needs: TeamWriter,
  { request, param }: Call,
  grantToken = bearerToken(request) ?? "",
): Promise<{ grant: Grant }> {
  const grant = await findGrant(needs, hashToken(grantToken));
  if (!grant || (param("linkId") && param("linkId") !== grant.linkId)) {
    throw new ApiError(
      401,
      "noGrant",
      "Access to this video has ended or was never given. Open the share link.",
    );
  }
  return { grant };
}

/** Guards routes about the link as a whole, by requiring a grant. */
export function grantRoute(needs: TeamWriter) {
  return guardedBy("grant", (call) => requireGrant(needs, call));
}

/** Reads the grant token from the header or, since a <video> sends none, the cookie. Only for read-only media routes. */
export function mediaGrantToken(call: Call): string | undefined {
  return bearerToken(call.request) ?? readCookie(call, COOKIE_NAME);
}

export function mediaFolderUrl(needs: GrantNeeds, linkId: string): string {
  return `${needs.publicUrl()}${API_PREFIX}/media/${linkId}`;
}

/** Sets the media cookie to the grant token, which by default is the request's own. */
export function setMediaCookie(
  needs: GrantNeeds,
  call: Call,
  linkId: string,
  token = bearerToken(call.request),
) {
  setCookie(call, COOKIE_NAME, token ?? "", mediaFolderUrl(needs, linkId), { maxAge: GRANT_LIFETIME / 1000 });
}
