import { toFileName } from "@reelpass/shared/format";
import { exportComments } from "@reelpass/shared/markers/export-comments";
import { exportTitle } from "@reelpass/shared/stacks";
import contentDisposition from "content-disposition";
import { numberOf, readVersionsOf } from "../../media/catalog/stacks.ts";
import { readVideo } from "../../media/catalog/videos.ts";
import type { CallerNeeds } from "../../platform/http/guards/account-route.ts";
import { teamRoute } from "../../platform/http/guards/team-route.ts";
import type { Call, Route } from "../../platform/http/route.ts";
import { copyForward } from "./copy-forward.ts";
import {
  deleteAllByGuest,
  deleteAsMember,
  editAsMember,
  listThreads,
  listVerdicts,
  postAsMember,
} from "./team-comments.ts";

const commentInPath = (param: Call["param"]) => ({ videoId: param("videoId"), id: param("commentId") });

export function teamCommentRoutes(needs: CallerNeeds): Route[] {
  const forAdmins = teamRoute(needs, "admin");
  const forViewers = teamRoute(needs, "viewer");
  const forMembers = teamRoute(needs, "member");
  return [
    forViewers("GET /videos/:videoId/comments", ({ member, param }) =>
      listThreads(needs, member, param("videoId")),
    ),
    forViewers("GET /videos/:videoId/verdicts", ({ member, param }) =>
      listVerdicts(needs, member, param("videoId")),
    ),
    forViewers("POST /videos/:videoId/comments", ({ member, param, body }) =>
      postAsMember(needs, member, param("videoId"), body),
    ),
    forMembers("POST /videos/:videoId/comments/copy", ({ member, param, body }) =>
      copyForward(needs, member.teamId, body.fromVideoId, param("videoId")),
    ),
    forViewers("PATCH /videos/:videoId/comments/:commentId", ({ member, param, body }) =>
      editAsMember(needs, member, commentInPath(param), body),
    ),
    forViewers("DELETE /videos/:videoId/comments/:commentId", ({ member, param }) =>
      deleteAsMember(needs, member, commentInPath(param)),
    ),
    forAdmins("DELETE /videos/:videoId/comments/:commentId/all-by-guest", ({ member, param }) =>
      deleteAllByGuest(needs, member, commentInPath(param)),
    ),
    forViewers("GET /videos/:videoId/comments/export", async ({ member, param, query, reply }) => {
      const video = await readVideo(needs.database, param("videoId"));
      const versions = await readVersionsOf(needs.database.sql, video);
      const title = exportTitle(video.title, numberOf(versions, video.id), versions.length);
      const { content, type, extension } = exportComments(
        { ...video, title },
        await listThreads(needs, member, video.id),
        query,
      );
      reply.type(`${type}; charset=utf-8`);
      reply.header("content-disposition", contentDisposition(toFileName(title, extension)));
      return content;
    }),
  ];
}
