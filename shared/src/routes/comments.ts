import * as z from "zod";
import { done } from "../api.ts";
import {
  comment,
  commentChanges,
  copyForwardInput,
  givenVerdict,
  guestCommentInput,
  guestEditInput,
  teamComment,
  teamCommentInput,
  teamEditInput,
  thread,
  verdictInput,
  videoChoice,
} from "../comments.ts";
import { exportOptions } from "../markers/export-comments.ts";
import type { RouteTable } from "./route-spec.ts";

export const COMMENT_ROUTES = {
  "GET /grant/comments": {
    summary: "List the comment threads that the guest can see",
    limit: "reads",
    operationId: "comments.getThreadedForShareGrant",
    query: videoChoice,
    result: thread.array(),
  },
  "GET /grant/comments/changes": {
    summary: "List a page of comments changed since the cursor, or of all comments without one",
    limit: "reads",
    query: videoChoice.extend({ cursor: z.string("must be given once").optional() }),
    result: commentChanges,
  },
  "POST /grant/comments": {
    summary: "Comment or reply as a guest",
    limit: "writes",
    body: guestCommentInput,
    result: thread,
  },
  "PATCH /grant/comments/:commentId": {
    summary: "Edit the guest's own comment",
    limit: "writes",
    body: guestEditInput,
    result: comment,
  },
  "DELETE /grant/comments/:commentId": {
    summary: "Delete the guest's own comment",
    limit: "writes",
    result: comment,
  },
  "GET /grant/verdict": {
    summary: "Get the guest's own verdict",
    limit: "reads",
    query: videoChoice,
    result: verdictInput.pick({ verdict: true }),
  },
  "PUT /grant/verdict": {
    summary: "Approve or request changes. Null withdraws the verdict",
    limit: "writes",
    body: verdictInput,
    result: done,
  },
  "GET /videos/:videoId/comments": {
    summary: "List a video's comment threads",
    result: teamComment.extend({ replies: teamComment.array() }).array(),
  },
  "GET /videos/:videoId/verdicts": {
    summary: "List guests' verdicts on a video",
    operationId: "videos.listVerdicts",
    result: givenVerdict.array(),
  },
  "POST /videos/:videoId/comments": {
    summary: "Comment or reply as a team member",
    body: teamCommentInput,
    result: teamComment,
  },
  "POST /videos/:videoId/comments/copy": {
    summary: "Copy another version's unresolved threads to this one",
    operationId: "comments.copyForward",
    body: copyForwardInput,
    result: teamComment.array(),
  },
  "PATCH /videos/:videoId/comments/:commentId": {
    summary: "Edit the caller's own comment or, as a member, resolve a thread or show it to all guests",
    body: teamEditInput,
    result: teamComment,
  },
  "DELETE /videos/:videoId/comments/:commentId": {
    summary: "Delete the caller's own comment or, as an admin, any comment",
    result: teamComment,
  },
  "DELETE /videos/:videoId/comments/:commentId/all-by-guest": {
    summary: "Delete every comment on the video by the guest who wrote this one",
    result: teamComment,
  },
  "GET /videos/:videoId/comments/export": {
    summary: "Export the comments as a spreadsheet or as markers for a video editor",
    query: exportOptions,
  },
} satisfies RouteTable;
