import { randomBytes } from "node:crypto";
import { newId } from "@reelpass/shared/ids";
import { LIMITS } from "@reelpass/shared/limits";
import { SECOND } from "@reelpass/shared/time";
import {
  type CreatedWebhook,
  DEFAULT_EVENT_TYPES,
  type Delivery,
  type WebhookInput,
  type WebhookSummary,
} from "@reelpass/shared/webhooks";
import { readTeam } from "../../platform/db/read-rows.ts";
import type { Sql } from "../../platform/db/tables.ts";
import { changeTeam } from "../../platform/db/team/change-team.ts";
import { audit } from "../../platform/events/audit.ts";
import { ApiError, orNotFound, overLimit } from "../../platform/http/api-error.ts";
import type { Member } from "../../platform/http/guards/team-route.ts";
import { consumeOrThrow, type Limiters } from "../../platform/http/rate-limits.ts";
import { waitForJob } from "../../platform/jobs/queue.ts";
import { addDelivery, type DeliveryNeeds, listDeliveries } from "./deliveries.ts";
import { isRefusedWithoutLookup, NOT_PUBLIC } from "./post.ts";

export interface WebhookNeeds extends DeliveryNeeds {
  limiters: Limiters;
  publicUrl(): string;
}

export async function listWebhooks(sql: Sql, teamId: string): Promise<WebhookSummary[]> {
  const rows = await sql
    .selectFrom("webhooks")
    .select(["id", "url", "events", "format", "createdAt"])
    .where("teamId", "=", teamId)
    .orderBy("createdAt")
    .execute();
  return rows.map((row) => ({ ...row, events: row.events && JSON.parse(row.events) }));
}

/** Lists the webhooks to dispatch events to, each with a test of whether it wants one. */
export async function listReceivers(sql: Sql, teamId: string) {
  const rows = await sql
    .selectFrom("webhooks")
    .select(["id", "events", "format", "afterSeq"])
    .where("teamId", "=", teamId)
    .execute();
  return rows.map(({ events, afterSeq, ...webhook }) => {
    const types: string[] = events ? JSON.parse(events) : DEFAULT_EVENT_TYPES;
    return {
      ...webhook,
      wants: (seq: number, type: string) => seq > afterSeq && types.includes(type),
    };
  });
}

export async function readWebhook(sql: Sql, teamId: string, id: string): Promise<WebhookSummary> {
  return orNotFound(
    (await listWebhooks(sql, teamId)).find((each) => each.id === id),
    "webhook",
  );
}

export function createWebhook(
  needs: WebhookNeeds,
  member: Member,
  { url, events, format }: WebhookInput,
): Promise<CreatedWebhook> {
  const { teamId } = member;
  if (isRefusedWithoutLookup(new URL(url), needs.settings.webhookAllow)) {
    throw new ApiError(400, "notPublic", `That url cannot be used. ${NOT_PUBLIC}`);
  }
  return changeTeam(needs, teamId, async ({ sql, now }) => {
    if ((await listWebhooks(sql, teamId)).length >= LIMITS.webhooksPerTeam) {
      throw overLimit(`A team can have at most ${LIMITS.webhooksPerTeam} webhooks.`);
    }
    const created = { id: newId(), secret: `whsec_${randomBytes(32).toString("base64")}` };
    await sql
      .insertInto("webhooks")
      .values({
        ...created,
        teamId,
        url,
        format,
        events: events ? JSON.stringify(events) : null,
        createdAt: now,
        afterSeq: (await readTeam(sql, teamId)).eventSeq,
      })
      .execute();
    // Only its host: the rest of a Slack address is a secret.
    await audit(
      { sql, teamId, now },
      { actor: member, action: "webhook.created", subjectId: created.id, detail: new URL(url).host },
    );
    return created;
  });
}

export function removeWebhook(needs: WebhookNeeds, member: Member, id: string): Promise<void> {
  return changeTeam(needs, member.teamId, async (change) => {
    const { sql } = change;
    const { url } = await readWebhook(sql, member.teamId, id);
    await audit(change, {
      actor: member,
      action: "webhook.removed",
      subjectId: id,
      detail: new URL(url).host,
    });
    await sql.deleteFrom("jobs").where("groupId", "=", id).execute();
    await sql.deleteFrom("webhooks").where("id", "=", id).execute();
  });
}

/** Sends a test delivery, which is never retried, and waits up to 20 seconds for its result. */
export async function testWebhook(
  needs: WebhookNeeds,
  { teamId }: Member,
  webhookId: string,
): Promise<Delivery> {
  const { database } = needs;
  await consumeOrThrow(needs.limiters.webhookTests, teamId, "Too many tests.");
  const id = await changeTeam(needs, teamId, async (change) =>
    addDelivery(change, await readWebhook(change.sql, teamId, webhookId), {
      type: "webhook.test",
      timestamp: new Date(change.now).toISOString(),
      data: { teamId },
      summary: { text: "This is a test from Reelpass.", url: `${needs.publicUrl()}/app` },
    }),
  );
  await waitForJob(database, { kind: "delivery", subjectId: id }, 20 * SECOND);
  const deliveries = await listDeliveries(database.sql, webhookId);
  return orNotFound(
    deliveries.find((each) => each.id === id),
    "webhook",
  );
}
