import { createHmac } from "node:crypto";
import { newId } from "@reelpass/shared/ids";
import { DAY, SECOND } from "@reelpass/shared/time";
import type { Delivery, WebhookSummary } from "@reelpass/shared/webhooks";
import type { Logger } from "pino";
import type { Settings } from "../../platform/config/settings.ts";
import type { Sql } from "../../platform/db/tables.ts";
import type { TeamChange, TeamWriter } from "../../platform/db/team/change-team.ts";
import { oneLine } from "../../platform/mail/mail-content.ts";
import { post } from "./post.ts";

// Each delivery is a row and a job. It is signed by the Standard Webhooks scheme, afresh for each attempt.

/** The backoff starts at a second and quadruples up to a day, so the attempts span two days. */
const MAX_ATTEMPTS = 11;

const GONE = 410;

export interface DeliveryNeeds extends TeamWriter {
  log: Logger;
  settings: Pick<Settings, "webhookAllow">;
}

export interface Payload {
  type: string;
  timestamp: string;
  data: object;
  /** A readable description, for the Slack format. */
  summary: { text: string; quote?: string; url: string };
}

/** Escapes links and mentions. With `mrkdwn` off, Slack interprets no other markup. */
function escapeForSlack(text: string): string {
  return text
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll("@", "@\u200b");
}

function bodyOf(format: WebhookSummary["format"], { summary, ...payload }: Payload): string {
  if (format === "standard") {
    return JSON.stringify(payload);
  }
  const words = [oneLine(summary.text), summary.quote].filter(Boolean).join("\n");
  return JSON.stringify({
    text: `${escapeForSlack(words)}\n<${summary.url}|Open in Reelpass>`,
    mrkdwn: false,
    unfurl_links: false,
  });
}

export async function addDelivery(
  change: TeamChange,
  { id: webhookId, format }: Pick<WebhookSummary, "id" | "format">,
  payload: Payload,
): Promise<string> {
  const id = `msg_${newId()}`;
  await change.sql
    .insertInto("deliveries")
    .values({
      id,
      webhookId,
      type: payload.type,
      body: bodyOf(format, payload),
      state: "waiting",
      attempts: 0,
      createdAt: change.now,
    })
    .execute();
  await change.enqueue({ kind: "delivery", subjectId: id, groupId: webhookId });
  return id;
}

function signedHeaders(secret: string, id: string, body: string, now: number): Record<string, string> {
  const timestamp = String(Math.floor(now / SECOND));
  const key = Buffer.from(secret.replace(/^whsec_/, ""), "base64");
  return {
    "content-type": "application/json",
    "user-agent": "Reelpass",
    "webhook-id": id,
    "webhook-timestamp": timestamp,
    "webhook-signature": `v1,${createHmac("sha256", key).update(`${id}.${timestamp}.${body}`).digest("base64")}`,
  };
}

function describeAnswer(answer: number | NodeJS.ErrnoException): string {
  if (typeof answer !== "number") {
    return oneLine(answer.message || answer.code || "It cannot be reached.").slice(0, 300);
  }
  return `It answered ${answer}${answer >= 300 && answer < 400 ? ", and redirects are not followed" : ""}.`;
}

export async function attemptDelivery(
  { database: { sql }, now, log, settings }: DeliveryNeeds,
  id: string,
  signal: AbortSignal,
) {
  const row = await sql
    .selectFrom("deliveries")
    .innerJoin("webhooks", "webhooks.id", "webhookId")
    .select(["webhookId", "url", "secret", "type", "body", "attempts"])
    .where("deliveries.id", "=", id)
    .executeTakeFirst();
  if (!row?.body) {
    return undefined;
  }
  const { webhookId, body } = row;
  const headers = signedHeaders(row.secret, id, body, now());
  const answer = await post({
    url: new URL(row.url),
    headers,
    body,
    allowed: settings.webhookAllow,
    signal,
  }).catch((error: Error) => error);
  signal.throwIfAborted();

  const attempts = row.attempts + 1;
  const outcome = describeAnswer(answer);
  const isDelivered = typeof answer === "number" && answer >= 200 && answer < 300;
  const isOver = isDelivered || answer === GONE || attempts >= MAX_ATTEMPTS || row.type === "webhook.test";
  await sql
    .updateTable("deliveries")
    .set({ attempts, outcome, ...(isOver && { state: isDelivered ? "delivered" : "failed", body: null }) })
    .where("id", "=", id)
    .execute();
  if (!isDelivered) {
    log.warn({ webhookId, attempts, outcome, isOver }, "a webhook was not delivered");
  }
  return isOver ? undefined : { runAgainAt: now() + Math.min(DAY, SECOND * 4 ** (attempts - 1)) };
}

export function listDeliveries(sql: Sql, webhookId: string): Promise<Delivery[]> {
  return sql
    .selectFrom("deliveries")
    .select(["id", "type", "state", "attempts", "outcome", "createdAt"])
    .where("webhookId", "=", webhookId)
    .orderBy("createdAt", "desc")
    .limit(100)
    .execute();
}
