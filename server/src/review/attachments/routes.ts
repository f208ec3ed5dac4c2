import { isSeenThrough } from "@reelpass/shared/comment-audience";
import type { CallerNeeds } from "../../platform/http/guards/account-route.ts";
import { findAccess } from "../../platform/http/guards/device-access.ts";
import { type Member, teamRoute } from "../../platform/http/guards/team-route.ts";
import { guardedBy, type Route } from "../../platform/http/route.ts";
import { findShownWithThreadsOf } from "../../sharing/access/earlier-versions.ts";
import {
  findGrant,
  type GuardNeeds,
  mediaGrantToken,
  requireGrant,
} from "../../sharing/access/grant-route.ts";
import type { SendNeeds } from "../../sharing/playback/send-file.ts";
import { findComment } from "../comments/comment-rows.ts";
import type { GuestNeeds } from "../comments/guest-comments.ts";
import { guestRoute } from "../comments/guest-routes.ts";
import { uploadAsGuest } from "./guest-uploads.ts";
import { sendAttachment } from "./send-attachment.ts";
import { type AttachmentNeeds, storeAttachment } from "./store-attachment.ts";

type Needs = AttachmentNeeds & SendNeeds & GuestNeeds & GuardNeeds & CallerNeeds;
type Place = { videoId: string; commentId: string };

async function isSeenByGuest(needs: Needs, tokenHash: string, { videoId, commentId }: Place) {
  const { database } = needs;
  const grant = await findGrant(needs, tokenHash);
  if (!grant || grant.comments === "off" || !(await findShownWithThreadsOf(database, grant, videoId))) {
    return false;
  }
  const comment = await findComment(database.sql, commentId);
  const root = comment?.parentId ? await findComment(database.sql, comment.parentId) : comment;
  return comment?.videoId === videoId && root && isSeenThrough(grant.linkId, comment, root);
}

async function isSeenByMember({ database }: Needs, member: Member, { videoId, commentId }: Place) {
  const { role } = await findAccess(database, member.teamId, member.deviceId);
  return role && (await findComment(database.sql, commentId))?.videoId === videoId;
}

export function attachmentRoutes(needs: Needs): Route[] {
  const forViewers = teamRoute(needs, "viewer");
  const forGrantCookies = guardedBy("grant", (call) => requireGrant(needs, call, mediaGrantToken(call)));
  return [
    guestRoute(needs)("POST /grant/attachments", ({ guest, query, request }) =>
      uploadAsGuest(needs, guest, query.name, request),
    ),
    forGrantCookies(
      "GET /media/:linkId/videos/:videoId/comments/:commentId/attachments/:attachmentId",
      (call) => sendAttachment(needs, call, () => isSeenByGuest(needs, call.grant.tokenHash, call)),
    ),
    forViewers(
      "POST /videos/:videoId/attachments",
      ({ member: { teamId, userId }, videoId, query, request }) =>
        storeAttachment(needs, { teamId, videoId, uploader: userId, linkId: null }, query.name, request.raw),
    ),
    forViewers("GET /videos/:videoId/comments/:commentId/attachments/:attachmentId", (call) =>
      sendAttachment(needs, call, () => isSeenByMember(needs, call.member, call)),
    ),
  ];
}
