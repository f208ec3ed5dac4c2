import { readUser } from "../../platform/db/read-rows.ts";
import { accountRoute, type CallerNeeds } from "../../platform/http/guards/account-route.ts";
import { teamRoute } from "../../platform/http/guards/team-route.ts";
import { publicRoute, type Route } from "../../platform/http/route.ts";
import { guestRoute } from "../../review/comments/guest-routes.ts";
import { parseChoices } from "./member-digest.ts";
import { markRead } from "./read-marks.ts";
import type { SubscriptionNeeds } from "./subscriptions.ts";
import {
  dropSubscriber,
  sendSubscriptionCode,
  storeChoices,
  subscribe,
  unsubscribe,
} from "./subscriptions.ts";

export function notifyRoutes(needs: SubscriptionNeeds & CallerNeeds): Route[] {
  const { sql } = needs.database;
  const forGuests = guestRoute(needs);
  const forViewers = teamRoute(needs, "viewer");
  return [
    forViewers("PUT /videos/:videoId/read", ({ member, videoId, body }) =>
      markRead(needs, member, videoId, body.upTo),
    ),
    accountRoute(needs)("GET /account/mail", async ({ caller }) =>
      parseChoices((await readUser(sql, caller.userId)).mailChoices),
    ),
    accountRoute(needs)("PUT /account/mail", ({ caller, body }) => storeChoices(sql, caller.userId, body)),
    forGuests(
      "GET /grant/subscription",
      async ({ guest }) =>
        (await sql
          .selectFrom("subscribers")
          .select("email")
          .where("id", "=", guest.guestHash)
          .executeTakeFirst()) ?? { email: null },
    ),
    forGuests("POST /grant/subscription/codes", ({ guest, body, request }) =>
      sendSubscriptionCode(needs, guest, body, request.ip),
    ),
    forGuests("PUT /grant/subscription", async ({ guest, body }) => {
      await subscribe(needs, guest, body);
      return { email: body.email };
    }),
    forGuests("DELETE /grant/subscription", async ({ guest }) => {
      await dropSubscriber(sql, guest.guestHash);
      return { email: null };
    }),
    publicRoute("POST /unsubscribe/:pass", ({ pass }) => unsubscribe(needs, pass)),
    publicRoute("GET /unsubscribe/:pass", async ({ pass, reply }) =>
      reply.redirect(`${needs.publicUrl()}/unsubscribe/${encodeURIComponent(pass)}`),
    ),
  ];
}
