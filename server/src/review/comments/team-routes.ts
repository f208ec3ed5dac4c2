import { exportComments } from "@reelpass/shared/markers/export-comments";
import { threadsForExport } from "@reelpass/shared/markers/export-threads";
import { exportTitle } from "@reelpass/shared/stacks";
import { numberOf, readVersionsOf } from "../../media/catalog/stacks.ts";
import { readVideo } from "../../media/catalog/videos.ts";
import { attachment } from "../../platform/http/attachment.ts";
import type { CallerNeeds } from "../../platform/http/guards/account-route.ts";
import { teamRoute } from "../../platform/http/guards/team-route.ts";
import type { Route } from "../../platform/http/route.ts";
import { copyForward } from "./copy-forward.ts";
import {
  deleteAllByGuest,
  deleteAsMember,
  editAsMember,
  listInternalReplies,
  listThreads,
  listVerdicts,
  postAsMember,
} from "./team-comments.ts";
import { listEarlierThreads } from "./team-earlier.ts";

export function teamCommentRoutes(needs: CallerNeeds): Route[] {
  const forAdmins = teamRoute(needs, "admin");
  const forViewers = teamRoute(needs, "viewer");
  const forMembers = teamRoute(needs, "member");
  return [
    forViewers("GET /videos/:videoId/comments", ({ member, videoId }) => listThreads(needs, member, videoId)),
    forViewers("GET /teams/:teamId/internal-replies", ({ member, query }) =>
      listInternalReplies(needs, member, query.cursor),
    ),
    forViewers("GET /videos/:videoId/verdicts", ({ member, videoId }) =>
      listVerdicts(needs, member, videoId),
    ),
    forViewers("POST /videos/:videoId/comments", ({ member, videoId, body }) =>
      postAsMember(needs, member, videoId, body),
    ),
    forMembers("POST /videos/:videoId/comments/copy", ({ member, videoId, body }) =>
      copyForward(needs, member.teamId, body.fromVideoId, videoId),
    ),
    forViewers("PATCH /videos/:videoId/comments/:commentId", ({ member, videoId, commentId, body }) =>
      editAsMember(needs, member, { videoId, id: commentId }, body),
    ),
    forViewers("DELETE /videos/:videoId/comments/:commentId", ({ member, videoId, commentId }) =>
      deleteAsMember(needs, member, { videoId, id: commentId }),
    ),
    forAdmins("DELETE /videos/:videoId/comments/:commentId/all-by-guest", ({ member, videoId, commentId }) =>
      deleteAllByGuest(needs, member, { videoId, id: commentId }),
    ),
    forViewers("GET /videos/:videoId/comments/export", async ({ member, videoId, query, reply }) => {
      const video = await readVideo(needs.database, videoId);
      const versions = await readVersionsOf(needs.database.sql, video);
      const title = exportTitle(video.title, numberOf(versions, video.id), versions.length);
      const own = await listThreads(needs, member, video.id);
      const earlier = await listEarlierThreads(needs, member, video);
      const threads = threadsForExport(own, earlier);
      const { content, type, extension } = exportComments(
        { ...video, title, mediaKind: video.kind },
        threads,
        query,
        [...own, ...earlier],
      );
      reply.type(`${type}; charset=utf-8`);
      reply.header("content-disposition", attachment(title, extension));
      return content;
    }),
  ];
}
