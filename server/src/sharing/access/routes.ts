import { grantInput } from "@reelpass/shared/account-input";
import { addressInput } from "@reelpass/shared/activity";
import {
  done,
  grantResult,
  type Refusal,
  sharedCollection,
  sharedVideo,
  shareStatus,
  shownVideo,
} from "@reelpass/shared/api";
import { progressInput, videoChoice } from "@reelpass/shared/comments";
import { grantEnding } from "@reelpass/shared/grant-ending";
import { findEndReason } from "../../library/projection/end-grants.ts";
import { numberOf, readVersionsOf } from "../../media/catalog/stacks.ts";
import { readVideo } from "../../media/catalog/videos.ts";
import type { Route } from "../../platform/http/route.ts";
import { bearerToken, DONE, publicRoute } from "../../platform/http/route.ts";
import { withEvenDelay } from "../../platform/mail/even-delay.ts";
import { hashToken } from "../../platform/passwords/hash-token.ts";
import type { IdentifyNeeds } from "../viewers/identify.ts";
import { identifyVisitor } from "../viewers/identify.ts";
import { offerCode } from "./audience.ts";
import type { Grant, GrantNeeds } from "./grant-route.ts";
import { findGrant, grantRoute, setMediaCookie } from "./grant-route.ts";
import type { IssueNeeds } from "./issue-grant.ts";
import { issueAccessGrant } from "./issue-grant.ts";
import { passOf, setPassCookie } from "./known-browser.ts";
import { describeCollection, listShown } from "./list-shown.ts";
import { getByToken } from "./open-links.ts";
import { getByShareGrant } from "./shared-video.ts";
import { findReplacement, findShown, notePlaying, shownVideoRoute, wantedVideoId } from "./shown-videos.ts";
import { noteProgress } from "./views.ts";

const REFUSAL_STATUS: Record<Refusal, number> = {
  missing: 404,
  expired: 410,
  wrongPassword: 401,
  wrongCode: 401,
  ended: 403,
  locked: 429,
  rateLimited: 429,
};

/** What a page opens on: the video that it asks for, or else the link's own first screen. */
async function firstScreen(needs: GrantNeeds, grant: Grant, wanted: string | undefined) {
  const asked = wanted ? await findShown(needs.database, grant, wanted) : undefined;
  if (!asked && grant.collectionId) {
    return { collection: await describeCollection(needs, grant) };
  }
  const videoId = asked ?? (await findShown(needs.database, grant, undefined));
  return videoId ? { video: await getByShareGrant(needs, { ...grant, videoId }) } : {};
}

export function accessRoutes(needs: GrantNeeds & IssueNeeds & IdentifyNeeds): Route[] {
  return [
    publicRoute({
      method: "GET",
      path: "/share/:token",
      summary: "shareLinks.getByToken",
      result: shareStatus,
      handle: ({ param }) => getByToken(needs, param("token")),
    }),
    publicRoute({
      method: "POST",
      path: "/share/:token/codes",
      summary: "shareLinks.requestCode",
      body: addressInput,
      result: done,
      async handle({ request, reply, param, body }) {
        const from = { address: request.ip, guestKey: request.headers["reelpass-guest"] };
        await withEvenDelay(needs.log, offerCode(needs, param("token"), body.email, from));
        reply.code(202);
        return DONE;
      },
    }),
    publicRoute({
      method: "POST",
      path: "/share/:token/grants",
      summary: "shareLinks.issueAccessGrant",
      body: grantInput,
      result: grantResult,
      async handle(call) {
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
        return grant && body.withVideo
          ? { ...result, ...(await firstScreen(needs, grant, body.videoId)) }
          : result;
      },
    }),
    publicRoute({
      method: "GET",
      path: "/ended-grant",
      summary: "Why the grant that is sent as the bearer token has ended",
      result: grantEnding,
      handle: async ({ request }) => ({
        reason: await findEndReason(needs.database.sql, hashToken(bearerToken(request) ?? "")),
      }),
    }),
    grantRoute(needs)({
      method: "GET",
      path: "/grant/videos",
      summary: "videos.listForShareGrant",
      result: shownVideo.array(),
      handle(call) {
        setMediaCookie(needs, call, call.grant.linkId, bearerToken(call.request) ?? "");
        return listShown(needs, call.grant);
      },
    }),
    grantRoute(needs)({
      method: "GET",
      path: "/grant/collection",
      summary: "The collection that the link is to",
      result: sharedCollection,
      handle(call) {
        setMediaCookie(needs, call, call.grant.linkId, bearerToken(call.request) ?? "");
        return describeCollection(needs, call.grant);
      },
    }),
    shownVideoRoute(needs)({
      method: "PUT",
      path: "/grant/playing",
      summary: "Say which video a page is playing, so that a new version does not cut it off",
      body: videoChoice,
      result: done,
      async handle({ grant }) {
        await notePlaying(needs, grant);
        return DONE;
      },
    }),
    grantRoute(needs)({
      method: "GET",
      path: "/grant/replacement",
      summary: "The version that has replaced the one that a page is playing",
      query: videoChoice,
      result: shownVideo.pick({ videoId: true, version: true }),
      async handle(call) {
        const videoId = await findReplacement(needs, call.grant, wantedVideoId(call) ?? "");
        const video = await readVideo(needs.database, videoId ?? "");
        return {
          videoId: video.id,
          version: numberOf(await readVersionsOf(needs.database.sql, video), video.id),
        };
      },
    }),
    shownVideoRoute(needs)({
      method: "GET",
      path: "/grant/video",
      summary: "videos.getByShareGrant",
      query: videoChoice,
      result: sharedVideo,
      handle(call) {
        setMediaCookie(needs, call, call.grant.linkId, bearerToken(call.request) ?? "");
        return getByShareGrant(needs, call.grant);
      },
    }),
    shownVideoRoute(needs)({
      method: "POST",
      path: "/grant/progress",
      summary: "Say how far through the video this viewer has played",
      body: progressInput,
      result: done,
      async handle({ grant, body }) {
        await noteProgress(needs, grant, body);
        return DONE;
      },
    }),
  ];
}
