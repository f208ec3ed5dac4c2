import type { Refusal } from "@reelpass/shared/api";
import { pickLocale } from "@reelpass/shared/locale";
import { findEndReason } from "../../library/projection/end-grants.ts";
import { numberOf, readVersionsOf } from "../../media/catalog/stacks.ts";
import { readVideo } from "../../media/catalog/videos.ts";
import { addressKey } from "../../platform/http/rate-limits.ts";
import { bearerToken, publicRoute, type Route } from "../../platform/http/route.ts";
import { withFixedDelay } from "../../platform/mail/fixed-delay.ts";
import { hashToken } from "../../platform/passwords/hash-token.ts";
import { type IdentifyNeeds, identifyVisitor } from "../viewers/identify.ts";
import { sendAccessCode } from "./audience.ts";
import { findGrant, type Grant, type GrantNeeds, grantRoute, setMediaCookie } from "./grant-route.ts";
import { type IssueNeeds, issueAccessGrant } from "./issue-grant.ts";
import { passOf, setPassCookie } from "./known-browser.ts";
import { limitList, limitRequest } from "./limit-guest.ts";
import { describeCollection, listShown } from "./list-shown.ts";
import { getByToken } from "./open-links.ts";
import { recordOpened } from "./opened-versions.ts";
import { getByShareGrant } from "./shared-video.ts";
import { findReplacement, findShown, recordPlaying, shownVideoRoute, wantedVideoId } from "./shown-videos.ts";
import { recordProgress } from "./views.ts";

const REFUSAL_STATUS: Record<Refusal, number> = {
  missing: 404,
  expired: 410,
  wrongPassword: 401,
  wrongCode: 401,
  ended: 403,
  locked: 429,
  rateLimited: 429,
};

/** Opens the video that a new grant starts with: the one asked for if the link shows it, or else the link's own. */
async function openFirst(needs: GrantNeeds, grant: Grant, wanted: string | undefined) {
  const asked = wanted ? await findShown(needs.database, grant, wanted) : undefined;
  const videoId = asked || grant.collectionId ? asked : await findShown(needs.database, grant, undefined);
  if (videoId) {
    await recordOpened(needs, { ...grant, videoId });
  }
  return videoId;
}

/** Describes what a page shows first: that video, or else the link's collection. */
async function firstScreen(needs: GrantNeeds, grant: Grant, videoId: string | undefined) {
  if (videoId) {
    return { video: await getByShareGrant(needs, { ...grant, videoId }) };
  }
  return grant.collectionId ? { collection: await describeCollection(needs, grant) } : {};
}

export function accessRoutes(needs: GrantNeeds & IssueNeeds & IdentifyNeeds): Route[] {
  return [
    publicRoute("GET /share/:token", ({ token }) => getByToken(needs, token)),
    publicRoute("POST /share/:token/codes", async ({ request, reply, token, body }) => {
      const from = { address: request.ip, guestKey: request.headers["reelpass-guest"] };
      const locale = pickLocale([body.language ?? "en"]);
      await withFixedDelay(needs.log, sendAccessCode(needs, token, body.email, from, locale));
      reply.code(202);
    }),
    publicRoute("POST /share/:token/grants", async (call) => {
      const { request, reply, param, body } = call;
      const { pass, ...result } = await issueAccessGrant(needs, {
        ...body,
        pass: passOf(call),
        token: param("token"),
        address: request.ip,
        visitor: await identifyVisitor(needs, call),
      });
      if (!result.ok) {
        reply.code(REFUSAL_STATUS[result.reason]);
        reply.headers(result.retryAfterSeconds ? { "retry-after": result.retryAfterSeconds } : {});
        return result;
      }
      const grant = await findGrant(needs, hashToken(result.grantToken));
      if (grant) {
        setMediaCookie(needs, call, grant.linkId, result.grantToken);
      }
      if (pass) {
        setPassCookie(needs, call, pass);
      }
      const videoId = grant && (await openFirst(needs, grant, body.videoId));
      return grant && body.withVideo ? { ...result, ...(await firstScreen(needs, grant, videoId)) } : result;
    }),
    publicRoute("GET /ended-grant", async (call) => {
      // Any text can be sent as the token, so the IP address stands in for the grant.
      await limitRequest(needs, call, { linkId: "", tokenHash: addressKey(call.request.ip) });
      return { reason: await findEndReason(needs.database.sql, hashToken(bearerToken(call.request) ?? "")) };
    }),
    grantRoute(needs)("GET /grant/videos", (call) => {
      setMediaCookie(needs, call, call.grant.linkId);
      return limitList(needs, call, call.grant, () => listShown(needs, call.grant));
    }),
    grantRoute(needs)("GET /grant/collection", (call) => {
      setMediaCookie(needs, call, call.grant.linkId);
      return describeCollection(needs, call.grant);
    }),
    shownVideoRoute(needs)("PUT /grant/playing", ({ grant }) => recordPlaying(needs, grant)),
    grantRoute(needs)("GET /grant/replacement", async (call) => {
      const videoId = await findReplacement(needs, call.grant, wantedVideoId(call) ?? "");
      const video = await readVideo(needs.database, videoId ?? "");
      return {
        videoId: video.id,
        version: numberOf(await readVersionsOf(needs.database.sql, video), video.id),
      };
    }),
    shownVideoRoute(needs)("GET /grant/video", (call) => {
      setMediaCookie(needs, call, call.grant.linkId);
      return getByShareGrant(needs, call.grant);
    }),
    shownVideoRoute(needs)("POST /grant/progress", ({ grant, body }) => recordProgress(needs, grant, body)),
  ];
}
