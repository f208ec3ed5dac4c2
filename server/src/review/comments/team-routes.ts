import {
  copyForwardInput,
  givenVerdict,
  teamComment,
  teamCommentInput,
  teamEditInput,
} from "@reelpass/shared/comments";
import { toFileName } from "@reelpass/shared/format";
import { exportComments, exportOptions } from "@reelpass/shared/markers/export-comments";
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
  return [
    forViewers({
      method: "GET",
      path: "/videos/:videoId/comments",
      summary: "All of a video's threads",
      result: teamComment.extend({ replies: teamComment.array() }).array(),
      handle: ({ member, param }) => listThreads(needs, member, param("videoId")),
    }),
    forViewers({
      method: "GET",
      path: "/videos/:videoId/verdicts",
      summary: "videos.listVerdicts",
      result: givenVerdict.array(),
      handle: ({ member, param }) => listVerdicts(needs, member, param("videoId")),
    }),
    forViewers({
      method: "POST",
      path: "/videos/:videoId/comments",
      summary: "Comment or reply as a team member",
      body: teamCommentInput,
      result: teamComment,
      handle: ({ member, param, body }) => postAsMember(needs, member, param("videoId"), body),
    }),
    teamRoute(
      needs,
      "member",
    )({
      method: "POST",
      path: "/videos/:videoId/comments/copy",
      summary: "comments.copyForward",
      body: copyForwardInput,
      result: teamComment.array(),
      handle: ({ member, param, body }) =>
        copyForward(needs, member.teamId, body.fromVideoId, param("videoId")),
    }),
    forViewers({
      method: "PATCH",
      path: "/videos/:videoId/comments/:commentId",
      summary: "Reword one's own comment or, as a member, resolve a thread or show it to all guests",
      body: teamEditInput,
      result: teamComment,
      handle: ({ member, param, body }) => editAsMember(needs, member, commentInPath(param), body),
    }),
    forViewers({
      method: "DELETE",
      path: "/videos/:videoId/comments/:commentId",
      summary: "Delete one's own comment or, as an admin, any",
      result: teamComment,
      handle: ({ member, param }) => deleteAsMember(needs, member, commentInPath(param)),
    }),
    forAdmins({
      method: "DELETE",
      path: "/videos/:videoId/comments/:commentId/all-by-guest",
      summary: "Delete every comment on the video by the guest who wrote this one",
      result: teamComment,
      handle: ({ member, param }) => deleteAllByGuest(needs, member, commentInPath(param)),
    }),
    forViewers({
      method: "GET",
      path: "/videos/:videoId/comments/export",
      summary: "The comments as a spreadsheet, or as markers for an editor",
      query: exportOptions,
      async handle({ member, param, query, reply }) {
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
      },
    }),
  ];
}
