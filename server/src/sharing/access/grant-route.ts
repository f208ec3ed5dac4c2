// The check that stands between a guest and a video. Only an opted-in preview is served without it.

import { API_PREFIX } from "@reelpass/shared/paths";
import { DAY, isExpired } from "@reelpass/shared/time";
import * as cookie from "cookie";
import type { InferResult } from "kysely";
import { isOpen } from "../../library/links/is-open.ts";
import { inBatches } from "../../platform/db/in-batches.ts";
import { runPrepared } from "../../platform/db/prepared.ts";
import type { Sql } from "../../platform/db/tables.ts";
import type { TeamWriter } from "../../platform/db/team/change-team.ts";
import { ApiError } from "../../platform/http/api-error.ts";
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
      "links.videoId as homeId",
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

const grantByHash = (sql: Sql, tokenHash: string) =>
  grantsOfOpenLinks(sql).where("tokenHash", "=", tokenHash);
const unexpiredAmong = (sql: Sql, tokenHashes: string[], now: number) =>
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

/** The same check for many grants of one link, which is read only once. Gives those that pass, and one of them whole. */
export async function findGrants(
  writer: TeamWriter,
  tokenHashes: string[],
): Promise<{ inForce: Set<string>; grant: Grant | undefined }> {
  const held = [];
  for (const batch of inBatches(tokenHashes)) {
    held.push(
      ...(await runPrepared(writer.database.sql, unexpiredAmong, batch, writer.now())).map(
        ({ tokenHash }) => tokenHash,
      ),
    );
  }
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

/** For routes about the link as a whole. */
export function grantRoute(needs: TeamWriter) {
  return guardedBy("grant", (call) => requireGrant(needs, call));
}

/** A <video> cannot send a header, so media routes also take the cookie. They only ever read. */
export function mediaGrantToken({ request }: Call): string | undefined {
  return bearerToken(request) ?? cookie.parse(request.headers.cookie ?? "")[COOKIE_NAME];
}

export function mediaFolderUrl(needs: GrantNeeds, linkId: string): string {
  return `${needs.publicUrl()}${API_PREFIX}/media/${linkId}`;
}

export function setMediaCookie(needs: GrantNeeds, { reply }: Call, linkId: string, grantToken: string): void {
  const folder = new URL(mediaFolderUrl(needs, linkId));
  reply.header(
    "set-cookie",
    cookie.serialize(COOKIE_NAME, grantToken, {
      path: folder.pathname,
      httpOnly: true,
      sameSite: "strict",
      secure: folder.protocol === "https:",
      maxAge: GRANT_LIFETIME / 1000,
    }),
  );
}
