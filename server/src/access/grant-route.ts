// The one check that stands between an outsider and anything about a video.
import { API_PREFIX } from "@reelpass/shared/paths";
import { isExpired } from "@reelpass/shared/time";
import * as cookie from "cookie";
import type { Sql } from "../db/tables.ts";
import { ApiError } from "../http/api-error.ts";
import { bearerToken, type Call, guardedBy } from "../http/route.ts";
import { hashToken } from "../passwords/hash-token.ts";
import type { Core } from "../services.ts";
import { GRANT_LIFETIME } from "./issue-grant.ts";
import { isOpen } from "./open-links.ts";

const COOKIE_NAME = "reelpass_grant";

const grantByHash = (sql: Sql) =>
  sql
    .selectFrom("grants")
    .innerJoin("links", "links.id", "grants.linkId")
    .innerJoin("videos", "videos.id", "links.videoId")
    .select([
      "tokenHash",
      "linkId",
      "links.teamId",
      "links.token",
      "links.expiresAt",
      "allowDownload",
      "links.comments",
      "links.commentsVersion",
      "videos.id as videoId",
      "grants.expiresAt as grantExpiresAt",
    ])
    .where("tokenHash", "=", "")
    .where(isOpen);

export async function findGrant({ database, now }: Core, tokenHash: string) {
  const grant = await database.lookUp(grantByHash, tokenHash);
  return grant && grant.grantExpiresAt > now() && !isExpired(grant, now()) ? grant : undefined;
}

export type Grant = NonNullable<Awaited<ReturnType<typeof findGrant>>>;

async function requireGrant({ services, param }: Call, grantToken = ""): Promise<{ grant: Grant }> {
  const grant = await findGrant(services, hashToken(grantToken));
  if (!grant || (param("linkId") && param("linkId") !== grant.linkId)) {
    throw new ApiError(
      401,
      "noGrant",
      "Access to this video has ended or was never given. Open the share link.",
    );
  }
  return { grant };
}

export const requireBearerGrant = (call: Call) => requireGrant(call, bearerToken(call.request));
export const grantRoute = guardedBy("grant", requireBearerGrant);

/** A <video> cannot send a header, so media routes also take the cookie. They only ever read. */
export const mediaRoute = guardedBy("grant", (call) =>
  requireGrant(
    call,
    bearerToken(call.request) ?? cookie.parse(call.request.headers.cookie ?? "")[COOKIE_NAME],
  ),
);

export function mediaFolderUrl(core: Core, linkId: string): string {
  return `${core.publicUrl()}${API_PREFIX}/media/${linkId}`;
}

export function setMediaCookie({ services, reply }: Call, linkId: string, grantToken: string): void {
  const folder = new URL(mediaFolderUrl(services, linkId));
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
