import { grantInput } from "@reelpass/shared/account-input";
import { done, grantResult, type Refusal, sharedVideo, shareStatus } from "@reelpass/shared/api";
import { progressInput } from "@reelpass/shared/comments";
import type { Route } from "../http/route.ts";
import { bearerToken, DONE, publicRoute } from "../http/route.ts";
import { hashToken } from "../passwords/hash-token.ts";
import type { GrantNeeds } from "./grant-route.ts";
import { findGrant, grantRoute, setMediaCookie } from "./grant-route.ts";
import type { IssueNeeds } from "./issue-grant.ts";
import { issueAccessGrant } from "./issue-grant.ts";
import { getByToken } from "./open-links.ts";
import { getByShareGrant } from "./shared-video.ts";
import { noteProgress } from "./views.ts";

const REFUSAL_STATUS: Record<Refusal, number> = {
  missing: 404,
  expired: 410,
  wrongPassword: 401,
  locked: 429,
  rateLimited: 429,
};

export function accessRoutes(needs: GrantNeeds & IssueNeeds): Route[] {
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
      path: "/share/:token/grants",
      summary: "shareLinks.issueAccessGrant",
      body: grantInput,
      result: grantResult,
      async handle(call) {
        const { request, reply, param, body } = call;
        const result = await issueAccessGrant(needs, {
          ...body,
          token: param("token"),
          address: request.ip,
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
        return grant && body.withVideo ? { ...result, video: await getByShareGrant(needs, grant) } : result;
      },
    }),
    grantRoute(needs)({
      method: "GET",
      path: "/grant/video",
      summary: "videos.getByShareGrant",
      result: sharedVideo,
      handle(call) {
        setMediaCookie(needs, call, call.grant.linkId, bearerToken(call.request) ?? "");
        return getByShareGrant(needs, call.grant);
      },
    }),
    grantRoute(needs)({
      method: "POST",
      path: "/grant/progress",
      summary: "Say how far through the video this viewer has played",
      body: progressInput,
      result: done,
      async handle({ grant, body }) {
        await noteProgress(needs, grant, body.fraction);
        return DONE;
      },
    }),
  ];
}
