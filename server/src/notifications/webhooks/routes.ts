import type { CallerNeeds } from "../../platform/http/guards/account-route.ts";
import { teamRoute } from "../../platform/http/guards/team-route.ts";
import type { Route } from "../../platform/http/route.ts";
import { listDeliveries } from "./deliveries.ts";
import type { WebhookNeeds } from "./webhooks.ts";
import { createWebhook, listWebhooks, readWebhook, removeWebhook, testWebhook } from "./webhooks.ts";

export function webhookRoutes(needs: WebhookNeeds & CallerNeeds): Route[] {
  const { sql } = needs.database;
  const forAdmins = teamRoute(needs, "admin");
  return [
    forAdmins("POST /teams/:teamId/webhooks", ({ member, body }) => createWebhook(needs, member, body)),
    forAdmins("GET /teams/:teamId/webhooks", ({ member }) => listWebhooks(sql, member.teamId)),
    forAdmins("DELETE /teams/:teamId/webhooks/:webhookId", ({ member, webhookId }) =>
      removeWebhook(needs, member, webhookId),
    ),
    forAdmins("GET /teams/:teamId/webhooks/:webhookId/deliveries", async ({ member, webhookId }) =>
      listDeliveries(sql, (await readWebhook(sql, member.teamId, webhookId)).id),
    ),
    forAdmins("POST /teams/:teamId/webhooks/:webhookId/test", ({ member, webhookId }) =>
      testWebhook(needs, member, webhookId),
    ),
  ];
}
