// A request names a thread, never a time. A thread's time cannot change once its version is no longer shown, so these
// routes give a guest no other frame.

import { isSeenThrough } from "@reelpass/shared/comment-audience";
import { readVersionsOf } from "../../media/catalog/stacks.ts";
import { findVideo, readVideo } from "../../media/catalog/videos.ts";
import type { Stills } from "../../media/stills/stills.ts";
import type { CommentRow } from "../../platform/db/comment-tables.ts";
import { orNotFound } from "../../platform/http/api-error.ts";
import type { CallerNeeds } from "../../platform/http/guards/account-route.ts";
import { teamRoute } from "../../platform/http/guards/team-route.ts";
import { type Call, guardedBy, type Route } from "../../platform/http/route.ts";
import { readRounds } from "../../sharing/access/earlier-versions.ts";
import {
  findGrant,
  type GuardNeeds,
  mediaGrantToken,
  requireGrant,
} from "../../sharing/access/grant-route.ts";
import { findShown } from "../../sharing/access/shown-videos.ts";
import { findComment, findComments, toTeamComment } from "../comments/comment-rows.ts";
import { frameVideoIdOf } from "./thread-frame.ts";

type Needs = GuardNeeds & CallerNeeds & { stills: Stills };
type Place = { videoId: string; commentId: string };
type Frame = { videoId: string; seconds: number; page?: number };

/** Returns a thread's frame, if the thread and its frame are both on these versions. */
function frameAmong(videoIds: string[], thread: CommentRow | undefined): Frame | undefined {
  if (!thread || thread.parentId || !videoIds.includes(thread.videoId)) {
    return undefined;
  }
  const videoId = frameVideoIdOf(toTeamComment(thread), thread.videoId);
  return videoId && videoIds.includes(videoId)
    ? { videoId, seconds: thread.timestampSeconds, page: thread.page ?? undefined }
    : undefined;
}

async function findMemberFrame({ database }: Needs, { videoId, commentId }: Place) {
  const versions = await readVersionsOf(database.sql, await readVideo(database, videoId));
  const videoIds = [videoId, ...versions.map((version) => version.videoId)];
  return frameAmong(videoIds, await findComment(database.sql, commentId));
}

async function findGuestFrame(needs: Needs, tokenHash: string, { videoId, commentId }: Place) {
  const { database } = needs;
  const grant = await findGrant(needs, tokenHash);
  if (!grant || grant.comments === "off" || !(await findShown(database, grant, videoId))) {
    return undefined;
  }
  const videoIds = (await readRounds(database, { ...grant, videoId })).map((round) => round.videoId);
  const thread = await findComment(database.sql, commentId);
  const frame = frameAmong(videoIds, thread);
  if (!thread || !frame || frame.videoId === videoId) {
    return undefined;
  }
  // A deleted thread is listed only for the sake of its replies.
  const parts = thread.deleted
    ? await findComments(database.sql, { parentId: thread.id, deleted: 0 })
    : [thread];
  return parts.some((part) => isSeenThrough(grant.linkId, part, thread)) ? frame : undefined;
}

/** Answers with a still. `findFrame` is asked again once that is made, since access can end during the wait. */
async function sendStill(
  needs: Needs,
  { reply }: Call,
  askerId: string,
  findFrame: () => Promise<Frame | undefined>,
): Promise<Buffer> {
  const { videoId, seconds, page } = orNotFound(await findFrame(), "still");
  const video = await findVideo(needs.database, videoId);
  const still = video && (await needs.stills.read(video, seconds, askerId, page));
  const allowed = orNotFound((await findFrame()) && still, "still");
  reply.type("image/jpeg");
  return allowed;
}

export function stillRoutes(needs: Needs): Route[] {
  const forGrantCookies = guardedBy("grant", (call) => requireGrant(needs, call, mediaGrantToken(call)));
  return [
    forGrantCookies("GET /media/:linkId/videos/:videoId/comments/:commentId/still", (call) =>
      sendStill(needs, call, call.grant.linkId, () => findGuestFrame(needs, call.grant.tokenHash, call)),
    ),
    teamRoute(needs, "viewer")("GET /videos/:videoId/comments/:commentId/still", (call) =>
      sendStill(needs, call, call.member.userId, () => findMemberFrame(needs, call)),
    ),
  ];
}
