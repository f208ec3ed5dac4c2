import { z } from "zod";
import { bodyOf, textField } from "./fields.ts";
import { LIMITS } from "./limits.ts";

export const EVENT_TYPES = [
  "comment.created",
  "comment.internal",
  "comment.assigned",
  "comment.resolved",
  "verdict.changed",
  "link.viewed",
  "video.ready",
  "video.failed",
  "version.added",
  "version.separated",
  "link.locked",
  "video.expiring",
  "files.received",
] as const;

/**
 * What a webhook gets if it names no events. Team-only replies must be asked for, since it may forward to a client,
 * and so must ticks, which come by the dozen, and received files, since a receiver may expect every event to have a video.
 */
export const DEFAULT_EVENT_TYPES: readonly EventType[] = EVENT_TYPES.filter(
  (type) => type !== "comment.internal" && type !== "comment.resolved" && type !== "files.received",
);

const URL_RULE = "must be an http or https address";
const format = z.enum(["standard", "slack"], "must be standard or slack");
const eventType = z.enum(EVENT_TYPES, `must be among ${EVENT_TYPES.join(", ")}`);

export const webhookInput = bodyOf({
  url: textField(1, LIMITS.pageUrl).pipe(z.url({ protocol: /^https?$/, error: URL_RULE })),
  events: z
    .array(eventType, "must be a list")
    .min(1, "must not be empty")
    .max(50, "is too long")
    .nullish()
    .describe("By default, all but comment.internal, comment.resolved and files.received"),
  format: format.default("standard"),
});

export const createdWebhook = z.object({
  id: z.string(),
  secret: z.string().describe("It is shown only this once"),
});

export const webhookSummary = z.object({
  id: z.string(),
  url: z.string(),
  events: z.array(eventType).nullable(),
  format,
  createdAt: z.number(),
});

export const delivery = z.object({
  id: z.string().describe("Its `webhook-id`, the same in every attempt"),
  type: z.string(),
  state: z.enum(["waiting", "delivered", "failed"]),
  attempts: z.number(),
  outcome: z.string().nullable().describe("Of the last attempt"),
  createdAt: z.number(),
});

export type EventType = (typeof EVENT_TYPES)[number];
export type WebhookInput = z.output<typeof webhookInput>;
export type CreatedWebhook = z.infer<typeof createdWebhook>;
export type WebhookSummary = z.infer<typeof webhookSummary>;
export type Delivery = z.infer<typeof delivery>;
