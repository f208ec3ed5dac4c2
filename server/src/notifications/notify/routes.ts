import {
  addressInput,
  mailChoices,
  provenAddressInput,
  readInput,
  subscription,
} from "@reelpass/shared/activity";
import { done } from "@reelpass/shared/api";
import type { CallerNeeds } from "../../platform/http/guards/account-route.ts";
import { accountRoute } from "../../platform/http/guards/account-route.ts";
import { teamRoute } from "../../platform/http/guards/team-route.ts";
import type { Route } from "../../platform/http/route.ts";
import { DONE, publicRoute } from "../../platform/http/route.ts";
import { guestRoute } from "../../review/comments/guest-routes.ts";
import { parseChoices } from "./member-digest.ts";
import { markRead } from "./read-marks.ts";
import type { SubscriptionNeeds } from "./subscriptions.ts";
import { dropSubscriber, offerSubscription, storeChoices, subscribe, unsubscribe } from "./subscriptions.ts";

export function notifyRoutes(needs: SubscriptionNeeds & CallerNeeds): Route[] {
  const { sql } = needs.database;
  const forGuests = guestRoute(needs);
  return [
    teamRoute(
      needs,
      "viewer",
    )({
      method: "PUT",
      path: "/videos/:videoId/read",
      summary: "Mark a video's activity as read, on all the caller's devices",
      body: readInput,
      result: done,
      async handle({ member, param, body }) {
        await markRead(needs, member, param("videoId"), body.upTo);
        return DONE;
      },
    }),
    accountRoute(needs)({
      method: "GET",
      path: "/account/mail",
      summary: "What the caller is mailed of",
      result: mailChoices,
      async handle({ caller }) {
        const user = await sql
          .selectFrom("users")
          .select("mailChoices")
          .where("id", "=", caller.userId)
          .executeTakeFirstOrThrow();
        return parseChoices(user.mailChoices);
      },
    }),
    accountRoute(needs)({
      method: "PUT",
      path: "/account/mail",
      summary: "Choose that",
      body: mailChoices,
      result: done,
      async handle({ caller, body }) {
        await storeChoices(sql, caller.userId, body);
        return DONE;
      },
    }),
    forGuests({
      method: "GET",
      path: "/grant/subscription",
      summary: "Where this guest is mailed of replies and new versions",
      result: subscription,
      handle: async ({ guest }) =>
        (await sql
          .selectFrom("subscribers")
          .select("email")
          .where("id", "=", guest.guestHash)
          .executeTakeFirst()) ?? { email: null },
    }),
    forGuests({
      method: "POST",
      path: "/grant/subscription/codes",
      summary: "Mail the code that confirms an address",
      body: addressInput,
      result: done,
      async handle({ guest, body, request }) {
        await offerSubscription(needs, guest, body.email, request.ip);
        return DONE;
      },
    }),
    forGuests({
      method: "PUT",
      path: "/grant/subscription",
      summary: "Confirm the address",
      body: provenAddressInput,
      result: subscription,
      async handle({ guest, body }) {
        await subscribe(needs, guest, body.email, body.code);
        return { email: body.email };
      },
    }),
    forGuests({
      method: "DELETE",
      path: "/grant/subscription",
      summary: "Stop that mail",
      result: subscription,
      async handle({ guest }) {
        await dropSubscriber(sql, guest.guestHash);
        return { email: null };
      },
    }),
    publicRoute({
      method: "POST",
      path: "/unsubscribe/:pass",
      summary: "Stop digests with one click, as in RFC 8058",
      fileTypes: ["application/x-www-form-urlencoded", "multipart/form-data"],
      result: done,
      async handle({ param }) {
        await unsubscribe(needs, param("pass"));
        return DONE;
      },
    }),
    publicRoute({
      method: "GET",
      path: "/unsubscribe/:pass",
      summary: "Leads to a page that asks first, since mail scanners open every link",
      handle: async ({ param, reply }) =>
        reply.redirect(`${needs.publicUrl()}/unsubscribe/${encodeURIComponent(param("pass"))}`),
    }),
  ];
}
