import { addressInput, mailChoices, provenAddressInput, readInput, subscription } from "../activity.ts";
import { done } from "../api.ts";
import { languageChoice } from "../language-choice.ts";
import { createdWebhook, delivery, webhookInput, webhookSummary } from "../webhooks.ts";
import type { RouteTable } from "./route-spec.ts";

export const NOTIFICATION_ROUTES = {
  "PUT /videos/:videoId/read": {
    summary: "Mark a video's activity as read, on all the caller's devices",
    body: readInput,
    result: done,
  },
  "GET /account/mail": { summary: "Get the caller's email preferences", result: mailChoices },
  "PUT /account/mail": { summary: "Update the caller's email preferences", body: mailChoices, result: done },
  "GET /grant/subscription": {
    summary: "Get the address at which the guest is emailed about replies and new versions",
    limit: "reads",
    result: subscription,
  },
  "POST /grant/subscription/codes": {
    summary: "Email a code that confirms the guest's address",
    limit: "writes",
    body: addressInput.extend(languageChoice),
    result: done,
  },
  "PUT /grant/subscription": {
    summary: "Confirm the guest's address and subscribe it",
    limit: "writes",
    body: provenAddressInput.extend(languageChoice),
    result: subscription,
  },
  "DELETE /grant/subscription": {
    summary: "Unsubscribe the guest from email",
    limit: "writes",
    result: subscription,
  },
  "POST /unsubscribe/:pass": {
    summary: "Unsubscribe from digests with one click (RFC 8058)",
    fileTypes: ["application/x-www-form-urlencoded", "multipart/form-data"],
    result: done,
  },
  "GET /unsubscribe/:pass": {
    summary: "Redirect to a confirmation page, because mail scanners open every link",
  },
  "POST /teams/:teamId/webhooks": {
    summary: "Create a webhook for the team's events",
    body: webhookInput,
    result: createdWebhook,
  },
  "GET /teams/:teamId/webhooks": { summary: "List the team's webhooks", result: webhookSummary.array() },
  "DELETE /teams/:teamId/webhooks/:webhookId": {
    summary: "Delete a webhook and its pending deliveries",
    result: done,
  },
  "GET /teams/:teamId/webhooks/:webhookId/deliveries": {
    summary: "List a webhook's last 100 deliveries, newest first",
    result: delivery.array(),
  },
  "POST /teams/:teamId/webhooks/:webhookId/test": {
    summary: "Send a test delivery and return its outcome",
    result: delivery,
  },
} satisfies RouteTable;
