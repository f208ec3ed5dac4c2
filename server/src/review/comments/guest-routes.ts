import { done } from "@reelpass/shared/api";
import {
  comment,
  commentChanges,
  guestCommentInput,
  guestEditInput,
  thread,
  verdictInput,
  videoChoice,
} from "@reelpass/shared/comments";
import * as z from "zod";
import type { TeamWriter } from "../../platform/db/team/change-team.ts";
import type { Route } from "../../platform/http/route.ts";
import { DONE, guardedBy } from "../../platform/http/route.ts";
import { requireShown } from "../../sharing/access/shown-videos.ts";
import { ERASED } from "./comment-rows.ts";
import type { GuestNeeds } from "./guest-comments.ts";
import {
  changeOwnComment,
  getThreadedForShareGrant,
  giveVerdict,
  postAsGuest,
  readVerdict,
  toGuest,
} from "./guest-comments.ts";
import type { ChangeNeeds } from "./read-changes.ts";
import { readChanges, toGuestChanges } from "./read-changes.ts";

export function guestRoute(needs: TeamWriter) {
  return guardedBy("grant", async (call) => ({
    guest: await toGuest(
      needs,
      (await requireShown(needs, call)).grant,
      call.request.headers["reelpass-guest"],
    ),
  }));
}

export function guestCommentRoutes(needs: GuestNeeds & ChangeNeeds): Route[] {
  const forGuests = guestRoute(needs);
  return [
    forGuests({
      method: "GET",
      path: "/grant/comments",
      summary: "comments.getThreadedForShareGrant",
      query: videoChoice,
      result: thread.array(),
      handle: ({ guest }) => getThreadedForShareGrant(needs, guest),
    }),
    forGuests({
      method: "GET",
      path: "/grant/comments/changes",
      summary: "A page of the comments that have changed since the cursor or, without one, of all",
      query: videoChoice.extend({ cursor: z.string("must be given once").optional() }),
      result: commentChanges,
      handle: async ({ guest, query }) =>
        toGuestChanges(guest, await readChanges(needs, guest, query.cursor ?? "")),
    }),
    forGuests({
      method: "POST",
      path: "/grant/comments",
      summary: "Comment or reply as a guest",
      body: guestCommentInput,
      result: thread,
      handle: ({ guest, body }) => postAsGuest(needs, guest, body),
    }),
    forGuests({
      method: "PATCH",
      path: "/grant/comments/:commentId",
      summary: "Reword one's own comment",
      body: guestEditInput,
      result: comment,
      handle: ({ guest, param, body }) =>
        changeOwnComment(needs, guest, param("commentId"), { ...body, editedAt: needs.now() }),
    }),
    forGuests({
      method: "DELETE",
      path: "/grant/comments/:commentId",
      summary: "Delete one's own comment",
      result: comment,
      handle: ({ guest, param }) => changeOwnComment(needs, guest, param("commentId"), ERASED),
    }),
    forGuests({
      method: "GET",
      path: "/grant/verdict",
      summary: "One's own verdict",
      query: videoChoice,
      result: verdictInput.pick({ verdict: true }),
      handle: ({ guest }) => readVerdict(needs, guest),
    }),
    forGuests({
      method: "PUT",
      path: "/grant/verdict",
      summary: "Approve, request changes or, with null, take that back",
      body: verdictInput,
      result: done,
      async handle({ guest, body }) {
        await giveVerdict(needs, guest, body.authorName, body.verdict);
        return DONE;
      },
    }),
  ];
}
