// Describes a `files.received` event, for webhooks and mail. It is the one event that concerns no video.

import { formatBytes, formatCount } from "@reelpass/shared/format";
import { routeHash } from "@reelpass/shared/library-route";
import type { Sql } from "../../platform/db/tables.ts";
import type { StoredBatch } from "../../platform/events/events.ts";
import type { Payload } from "../webhooks/deliveries.ts";
import type { DigestNeeds, DigestRow, Draft } from "./draft.ts";
import { parseChoices, readMembers } from "./member-digest.ts";

const MAX_FILES_NAMED = 5;

export type Batch = NonNullable<Awaited<ReturnType<typeof resolveBatch>>>;

/** Loads the event's files that are still waiting. Returns undefined if there are none. */
export async function resolveBatch(sql: Sql, event: StoredBatch) {
  const files = await sql
    .selectFrom("receivedFiles")
    .selectAll()
    .where("id", "in", event.fileIds)
    .where("state", "=", "waiting")
    .orderBy("updatedAt")
    .execute();
  const link = await sql.selectFrom("links").selectAll().where("id", "=", event.linkId).executeTakeFirst();
  const last = files.at(-1);
  return last && link && { event, files, link, senderName: last.senderName, senderEmail: last.senderEmail };
}

const receivedUrl = (publicUrl: string) => `${publicUrl}/app${routeHash({ page: "received" })}`;

function describeBatch({ files, link, senderName, senderEmail }: Batch) {
  const sender = senderName && senderEmail ? `${senderName} (${senderEmail})` : (senderName ?? senderEmail);
  const named = files.slice(0, MAX_FILES_NAMED).map(({ name, size }) => `${name} (${formatBytes(size)})`);
  const rest = files.length - named.length;
  return {
    text: `${sender ?? "Someone"} sent ${formatCount(files.length, "file")}${link.label ? ` through the link “${link.label}”` : ""}`,
    quote: named.join(", ") + (rest > 0 ? ` and ${rest} more` : ""),
  };
}

export function toBatchPayload(publicUrl: string, batch: Batch): Payload {
  const { event, files, link, senderName, senderEmail } = batch;
  const url = receivedUrl(publicUrl);
  return {
    type: event.type,
    timestamp: new Date(event.at).toISOString(),
    data: {
      ...{ teamId: link.teamId, url, linkId: link.id, linkLabel: link.label, senderName, senderEmail },
      files: files.map(({ id, name, size }) => ({ fileId: id, name, size })),
    },
    summary: { ...describeBatch(batch), url },
  };
}

/** Files share the topic of comments: a program that knows only today's topics would turn a new one off. */
export function wantsBatch(member: { userId: string; mailChoices: string | null }, { link }: Batch): boolean {
  const { topics, onlyMine } = parseChoices(member.mailChoices);
  return topics.includes("comments") && (!onlyMine || link.creatorId === member.userId);
}

export async function writeBatchDigest(
  needs: DigestNeeds,
  { teamId, readerId }: DigestRow,
  events: StoredBatch[],
): Promise<Draft | undefined> {
  const { sql } = needs.database;
  const member = await readMembers(sql, teamId).where("userId", "=", readerId).executeTakeFirst();
  const url = receivedUrl(needs.publicUrl());
  const items = [];
  let count = 0;
  for (const event of events) {
    const batch = await resolveBatch(sql, event);
    if (member && batch && wantsBatch(member, batch)) {
      const { text, quote } = describeBatch(batch);
      items.push({ heading: text, quote, url });
      count += batch.files.length;
    }
  }
  const [first, second] = items;
  if (!member || !first) {
    return undefined;
  }
  const subject = second ? `${formatCount(count, "file")} received` : first.heading;
  return { address: member.email, subject, items, url, actionLabel: "Open Received" };
}
