import { done } from "@reelpass/shared/api";
import {
  comment,
  guestCommentInput,
  guestEditInput,
  teamComment,
  teamCommentInput,
  teamEditInput,
  thread,
  verdictInput,
} from "@reelpass/shared/comments";
import { toFileName } from "@reelpass/shared/format";
import { exportComments, exportOptions } from "@reelpass/shared/markers/export-comments";
import contentDisposition from "content-disposition";
import { requireBearerGrant } from "../access/grant-route.ts";
import { type Call, DONE, guardedBy } from "../http/route.ts";
import { readVideo } from "../media/video-row.ts";
import { teamRoute } from "../teams/team-route.ts";
import { ERASED } from "./comment-rows.ts";
import {
  changeOwnComment,
  getThreadedForShareGrant,
  giveVerdict,
  postAsGuest,
  readVerdict,
  toGuest,
} from "./guest-comments.ts";
import { deleteAsMember, editAsMember, listThreads, postAsMember } from "./team-comments.ts";

const guestRoute = guardedBy("grant", async (call) => ({
  guest: toGuest((await requireBearerGrant(call)).grant, call.request.headers["reelpass-guest"]),
}));

const commentInPath = (param: Call["param"]) => ({ videoId: param("videoId"), id: param("commentId") });

export const commentRoutes = [
  guestRoute({
    method: "GET",
    path: "/grant/comments",
    summary: "comments.getThreadedForShareGrant",
    result: thread.array(),
    handle: ({ services, guest }) => getThreadedForShareGrant(services, guest),
  }),
  guestRoute({
    method: "POST",
    path: "/grant/comments",
    summary: "Comment or reply as a guest",
    body: guestCommentInput,
    result: thread,
    handle: ({ services, guest, body }) => postAsGuest(services, guest, body),
  }),
  guestRoute({
    method: "PATCH",
    path: "/grant/comments/:commentId",
    summary: "Reword one's own comment",
    body: guestEditInput,
    result: comment,
    handle: ({ services, guest, param, body }) =>
      changeOwnComment(services, guest, param("commentId"), { ...body, editedAt: services.now() }),
  }),
  guestRoute({
    method: "DELETE",
    path: "/grant/comments/:commentId",
    summary: "Delete one's own comment",
    result: comment,
    handle: ({ services, guest, param }) => changeOwnComment(services, guest, param("commentId"), ERASED),
  }),
  guestRoute({
    method: "GET",
    path: "/grant/verdict",
    summary: "One's own verdict",
    result: verdictInput.pick({ verdict: true }),
    handle: ({ services, guest }) => readVerdict(services, guest),
  }),
  guestRoute({
    method: "PUT",
    path: "/grant/verdict",
    summary: "Approve, request changes or, with null, take that back",
    body: verdictInput,
    result: done,
    async handle({ services, guest, body }) {
      await giveVerdict(services, guest, body.authorName, body.verdict);
      return DONE;
    },
  }),
  teamRoute("viewer")({
    method: "GET",
    path: "/videos/:videoId/comments",
    summary: "All of a video's threads",
    result: teamComment.extend({ replies: teamComment.array() }).array(),
    handle: ({ services, member, param }) => listThreads(services, member, param("videoId")),
  }),
  teamRoute("viewer")({
    method: "POST",
    path: "/videos/:videoId/comments",
    summary: "Comment or reply as a team member",
    body: teamCommentInput,
    result: teamComment,
    handle: ({ services, member, param, body }) => postAsMember(services, member, param("videoId"), body),
  }),
  teamRoute("viewer")({
    method: "PATCH",
    path: "/videos/:videoId/comments/:commentId",
    summary: "Reword one's own comment or, as a member, resolve a thread or show it to all guests",
    body: teamEditInput,
    result: teamComment,
    handle: ({ services, member, param, body }) => editAsMember(services, member, commentInPath(param), body),
  }),
  teamRoute("viewer")({
    method: "DELETE",
    path: "/videos/:videoId/comments/:commentId",
    summary: "Delete one's own comment or, as an admin, any",
    result: teamComment,
    handle: ({ services, member, param }) => deleteAsMember(services, member, commentInPath(param)),
  }),
  teamRoute("viewer")({
    method: "GET",
    path: "/videos/:videoId/comments/export",
    summary: "The comments as a spreadsheet, or as markers for an editor",
    query: exportOptions,
    async handle({ services, member, param, query, reply }) {
      const video = await readVideo(services.database, param("videoId"));
      const { content, type, extension } = exportComments(
        video,
        await listThreads(services, member, video.id),
        query,
      );
      reply.type(`${type}; charset=utf-8`);
      reply.header("content-disposition", contentDisposition(toFileName(video.title, extension)));
      return content;
    },
  }),
];
