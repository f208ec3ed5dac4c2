import { done } from "@reelpass/shared/api";
import { createdWebhook, delivery, webhookInput, webhookSummary } from "@reelpass/shared/webhooks";
import type { CallerNeeds } from "../../platform/http/guards/account-route.ts";
import { teamRoute } from "../../platform/http/guards/team-route.ts";
import type { Route } from "../../platform/http/route.ts";
import { DONE } from "../../platform/http/route.ts";
import { listDeliveries } from "./deliveries.ts";
import type { WebhookNeeds } from "./webhooks.ts";
import { createWebhook, listWebhooks, readWebhook, removeWebhook, testWebhook } from "./webhooks.ts";

export function webhookRoutes(needs: WebhookNeeds & CallerNeeds): Route[] {
  const { sql } = needs.database;
  const forAdmins = teamRoute(needs, "admin");
  return [
    forAdmins({
      method: "POST",
      path: "/teams/:teamId/webhooks",
      summary: "Have the team's events posted to an address",
      body: webhookInput,
      result: createdWebhook,
      handle: ({ member, body }) => createWebhook(needs, member, body),
    }),
    forAdmins({
      method: "GET",
      path: "/teams/:teamId/webhooks",
      summary: "The team's webhooks",
      result: webhookSummary.array(),
      handle: ({ member }) => listWebhooks(sql, member.teamId),
    }),
    forAdmins({
      method: "DELETE",
      path: "/teams/:teamId/webhooks/:webhookId",
      summary: "Remove a webhook, with all that is waiting for it",
      result: done,
      async handle({ member, param }) {
        await removeWebhook(needs, member, param("webhookId"));
        return DONE;
      },
    }),
    forAdmins({
      method: "GET",
      path: "/teams/:teamId/webhooks/:webhookId/deliveries",
      summary: "Its last 100 deliveries, newest first",
      result: delivery.array(),
      handle: async ({ member, param }) =>
        listDeliveries(sql, (await readWebhook(sql, member.teamId, param("webhookId"))).id),
    }),
    forAdmins({
      method: "POST",
      path: "/teams/:teamId/webhooks/:webhookId/test",
      summary: "Send it a test, and say how that went",
      result: delivery,
      handle: ({ member, param }) => testWebhook(needs, member, param("webhookId")),
    }),
  ];
}
