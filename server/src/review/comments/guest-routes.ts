import { guardedBy, type Route } from "../../platform/http/route.ts";
import type { GuardNeeds } from "../../sharing/access/grant-route.ts";
import { limitList } from "../../sharing/access/limit-guest.ts";
import { requireShown } from "../../sharing/access/shown-videos.ts";
import { findGuestHash } from "../../sharing/viewers/proven-browsers.ts";
import { ERASED } from "./comment-rows.ts";
import type { GuestNeeds } from "./guest-comments.ts";
import {
  changeOwnComment,
  editAsGuest,
  getThreadedForShareGrant,
  giveVerdict,
  postAsGuest,
  readVerdict,
} from "./guest-comments.ts";
import { type ChangeNeeds, readChanges, toGuestChanges } from "./read-changes.ts";

export function guestRoute(needs: GuardNeeds) {
  return guardedBy("grant", async (call) => {
    const { grant } = await requireShown(needs, call);
    const guestHash = await findGuestHash(needs.database.sql, grant, call.request.headers["reelpass-guest"]);
    return { guest: { ...grant, guestHash } };
  });
}

export function guestCommentRoutes(needs: GuestNeeds & ChangeNeeds & GuardNeeds): Route[] {
  const forGuests = guestRoute(needs);
  return [
    forGuests("GET /grant/comments", (call) =>
      limitList(
        needs,
        call,
        call.guest,
        () => getThreadedForShareGrant(needs, call.guest),
        ({ replies }) => 1 + replies.length,
      ),
    ),
    forGuests("GET /grant/comments/changes", async ({ guest, query }) =>
      toGuestChanges(guest, await readChanges(needs, guest, query.cursor ?? "")),
    ),
    forGuests("POST /grant/comments", ({ guest, body }) => postAsGuest(needs, guest, body)),
    forGuests("PATCH /grant/comments/:commentId", ({ guest, commentId, body }) =>
      editAsGuest(needs, guest, commentId, body),
    ),
    forGuests("DELETE /grant/comments/:commentId", ({ guest, commentId }) =>
      changeOwnComment(needs, guest, commentId, ERASED),
    ),
    forGuests("GET /grant/verdict", ({ guest }) => readVerdict(needs, guest)),
    forGuests("PUT /grant/verdict", ({ guest, body }) =>
      giveVerdict(needs, guest, body.authorName, body.verdict),
    ),
  ];
}
