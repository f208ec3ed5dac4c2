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
import { textField } from "../fields.ts";
import { LIMITS } from "../limits.ts";
import { exportOptions } from "../markers/export-comments.ts";
import type { RouteTable } from "./route-spec.ts";

/** A video's creation time, and the key of one of its caption files. */
export const CAPTION_CURSOR = /^(-?\d{1,16})\.([\w.-]{1,200})$/;

const captionQuery = z.object({
  q: textField(1, LIMITS.title).describe("Words that a caption must hold, in any case and with any accents"),
  cursor: z
    .string("must be given once")
    .regex(new RegExp(`^$|${CAPTION_CURSOR.source}`), "must be a nextCursor from an earlier page")
    .optional(),
});

const captionMatch = z.object({
  videoId: z.string(),
  language: z.string(),
  start: z.number().describe("Seconds from the video's first frame"),
  text: z.string(),
});
export type CaptionMatch = z.infer<typeof captionMatch>;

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
    summary: "Edit the guest's own comment, or resolve or reopen their own thread",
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
  "GET /teams/:teamId/internal-replies": {
    summary: "List the team-only replies on all of the team's videos, a page at a time",
    query: z.object({ cursor: textField(0, 100).optional() }),
    result: z.object({ replies: teamComment.array(), nextCursor: z.string().nullable() }),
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
    summary:
      "Copy another version's unresolved threads to this one. Lists the copies, except team-only replies",
    operationId: "comments.copyForward",
    body: copyForwardInput,
    result: teamComment.array(),
  },
  "PATCH /videos/:videoId/comments/:commentId": {
    summary:
      "Edit the caller's own comment or, as a member, resolve a thread, assign it or show it to all guests",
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
  "GET /teams/:teamId/captions": {
    summary: "Search the captions of the team's videos, a page at a time, newest video first",
    query: captionQuery,
    result: z.object({
      matches: captionMatch.array(),
      nextCursor: z.string().nullable().describe("Set while captions remain, even if this page has no match"),
    }),
  },
} satisfies RouteTable;
