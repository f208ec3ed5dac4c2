import { DAY, MINUTE, SECOND } from "@reelpass/shared/time";
import type { Sql } from "../../platform/db/tables.ts";
import { changeTeam, type TeamChange } from "../../platform/db/team/change-team.ts";
import { isAddressed, type StoredEvent } from "../../platform/events/events.ts";
import { consume } from "../../platform/http/rate-limits.ts";
import type { MailContent } from "../../platform/mail/mail-content.ts";
import { inboxKey } from "../../platform/mail/outbox.ts";
import { serverWords } from "../../platform/messages/server-words.ts";
import { hashToken } from "../../platform/passwords/hash-token.ts";
import type { DigestNeeds, DigestRow, Draft } from "./draft.ts";
import { findSubscribers, writeGuestDigest } from "./guest-digest.ts";
import { memberWants, readMembers, writeMemberDigest } from "./member-digest.ts";
import { type Batch, wantsBatch, writeBatchDigest } from "./received-batch.ts";
import { type ResolvedEvent, resolveEvent } from "./resolved-event.ts";
import { sendForTeam } from "./send-mail.ts";
import { unsubscribeUrls } from "./subscriptions.ts";

// A digest stores events, and its text is written only when it is sent. So however long it waits for the mail
// server, it mentions nothing that has since been read, deleted or closed.

/** Gives the reader time to see the event in the library, and a commenter time to add more. */
const BATCHING_DELAY = MINUTE;
const MIN_DIGEST_INTERVAL = 15 * MINUTE;
/** A new version's mail counts the comments that are done, so it waits for a pause in the team's ticking. */
const TICKING_PAUSE = 2 * MINUTE;
const MAX_WAIT_FOR_TICKS = 30 * MINUTE;
const OVERDUE_AFTER = 3 * DAY;
const MAX_EVENTS = 200;
const MAX_SHOWN = 20;

async function findDigest(sql: Sql, id: string, now: number): Promise<DigestRow | undefined> {
  const digest = await sql.selectFrom("digests").selectAll().where("id", "=", id).executeTakeFirst();
  // A later time was set while the clock was ahead.
  return digest && digest.dueAt > now + MIN_DIGEST_INTERVAL + MINUTE ? { ...digest, dueAt: now } : digest;
}

/** Keeps the newest events. Mentions and assignments are counted apart, so that a flood of comments drops none. */
function newestOf(events: StoredEvent[]): StoredEvent[] {
  const addressed = events.filter(isAddressed);
  const others = events.filter((event) => !isAddressed(event));
  return [...addressed.slice(-MAX_EVENTS), ...others.slice(-MAX_EVENTS)].sort(
    (first, second) => first.seq - second.seq,
  );
}

async function addEvents(
  change: TeamChange,
  digest: Pick<DigestRow, "id" | "reader" | "readerId">,
  added: StoredEvent[],
): Promise<void> {
  const { sql, teamId, now } = change;
  const before = await findDigest(sql, digest.id, now);
  const earlier: StoredEvent[] = JSON.parse(before?.events ?? "[]");
  const columns = {
    events: JSON.stringify(newestOf([...earlier, ...added])),
    dueAt: Math.max(before?.dueAt ?? 0, earlier.length > 0 ? 0 : now + BATCHING_DELAY),
  };
  await sql
    .insertInto("digests")
    .values({ ...digest, teamId, ...columns })
    .onConflict((conflict) => conflict.column("id").doUpdateSet(columns))
    .execute();
  if (earlier.length === 0) {
    await change.enqueue({ kind: "digest", subjectId: digest.id, runAt: columns.dueAt });
  }
}

const digestIdOf = (teamId: string, readerId: string, { video }: ResolvedEvent) =>
  hashToken(`${teamId} ${readerId} ${video.stackId}`);

/** Postpones a guest's waiting news of a version, when a member marks one of that guest's threads as done. */
async function waitForTicks({ sql, teamId, now }: TeamChange, resolved: ResolvedEvent): Promise<void> {
  const { event, comment, link } = resolved;
  if (event.type !== "comment.resolved" || !event.actorId || !comment?.guestHash || !link?.earlierComments) {
    return;
  }
  const digest = await findDigest(sql, digestIdOf(teamId, comment.guestHash, resolved), now);
  const events: StoredEvent[] = JSON.parse(digest?.events ?? "[]");
  const news = events.find(({ type }) => type === "version.added" || type === "video.ready");
  if (digest && news && event.at >= news.at) {
    const dueAt = Math.max(digest.dueAt, Math.min(now + TICKING_PAUSE, news.at + MAX_WAIT_FOR_TICKS));
    await sql.updateTable("digests").set({ dueAt }).where("id", "=", digest.id).execute();
  }
}

export async function addToDigests(change: TeamChange, resolvedEvents: ResolvedEvent[]): Promise<void> {
  const { sql, teamId } = change;
  const members = resolvedEvents.length > 0 ? await readMembers(sql, teamId).execute() : [];
  const additions = new Map<string, Pick<DigestRow, "reader" | "readerId"> & { events: StoredEvent[] }>();
  for (const resolved of resolvedEvents) {
    const readers = {
      member: members.filter((member) => memberWants(member, resolved)).map(({ userId }) => userId),
      guest: await findSubscribers(sql, resolved),
    };
    for (const reader of ["member", "guest"] as const) {
      for (const readerId of readers[reader]) {
        const id = digestIdOf(teamId, readerId, resolved);
        additions.set(id, {
          reader,
          readerId,
          events: [...(additions.get(id)?.events ?? []), resolved.event],
        });
      }
    }
  }
  for (const [id, { events, ...reader }] of additions) {
    await addEvents(change, { id, ...reader }, events);
  }
  for (const resolved of resolvedEvents) {
    await waitForTicks(change, resolved);
  }
}

/** Each member has one digest for all of a team's received files. */
export async function addBatchesToDigests(change: TeamChange, batches: Batch[]): Promise<void> {
  const { sql, teamId } = change;
  for (const member of batches.length > 0 ? await readMembers(sql, teamId).execute() : []) {
    const events = batches.filter((batch) => wantsBatch(member, batch)).map(({ event }) => event);
    if (events.length > 0) {
      const id = hashToken(`${teamId} ${member.userId} received`);
      await addEvents(change, { id, reader: "member", readerId: member.userId }, events);
    }
  }
}

function toMailContent(
  needs: DigestNeeds,
  digest: DigestRow,
  { locale, subject, items, url, actionLabel }: Draft,
): MailContent {
  const rest = items.length - MAX_SHOWN;
  const words = serverWords(locale).mail;
  return {
    locale,
    subject,
    paragraphs: [
      ...items.slice(0, MAX_SHOWN).flatMap(({ note, ...item }) => (note ? [item, note] : [item])),
      ...(rest > 0 ? [words.more(rest)] : []),
    ],
    action: { label: actionLabel ?? words.openVideo, url },
    unsubscribe: unsubscribeUrls(needs, digest),
  };
}

async function write(
  needs: DigestNeeds,
  digest: DigestRow,
  events: StoredEvent[],
): Promise<Draft | undefined> {
  const batches = events.filter((event) => event.type === "files.received");
  if (batches.length > 0) {
    return writeBatchDigest(needs, digest, batches);
  }
  const resolvedEvents = [];
  for (const event of events.filter((each) => each.type !== "files.received")) {
    resolvedEvents.push(await resolveEvent(needs.database.sql, digest.teamId, event));
  }
  return (digest.reader === "member" ? writeMemberDigest : writeGuestDigest)(
    needs,
    digest,
    resolvedEvents.filter((each) => each !== undefined),
  );
}

/** The same for each attempt. A guest's holds no sequence number, which would count what the team does in private. */
function messageIdOf({ id, reader }: DigestRow, events: StoredEvent[]): string {
  const { seq, ...last } = events.at(-1) ?? { seq: 0 };
  return `${id}.${reader === "guest" ? hashToken(JSON.stringify(last)).slice(0, 16) : seq}`;
}

export async function sendDigest(needs: DigestNeeds, id: string, signal: AbortSignal) {
  const digest = await findDigest(needs.database.sql, id, needs.now());
  if (!digest || digest.dueAt > needs.now()) {
    return digest && { runAgainAt: digest.dueAt };
  }
  const events: StoredEvent[] = JSON.parse(digest.events);
  const lastSeq = events.at(-1)?.seq ?? 0;
  const draft = await write(needs, digest, events);
  if (!draft && !needs.clock.isTrusted()) {
    // Its links may only seem to have expired.
    return { runAgainAt: needs.now() + BATCHING_DELAY };
  }
  if (draft) {
    const inbox = inboxKey(draft.address);
    const wait = await consume(needs.limiters.digests, inbox);
    if (wait) {
      return { runAgainAt: needs.now() + wait * SECOND };
    }
    const message = {
      id: messageIdOf(digest, events),
      address: draft.address,
      content: toMailContent(needs, digest, draft),
    };
    const isOverdue = needs.clock.isTrusted() && needs.now() > digest.dueAt + OVERDUE_AFTER;
    await sendForTeam(needs, digest.teamId, message, signal, isOverdue).catch(async (error) => {
      await needs.limiters.digests.reward(inbox);
      throw error;
    });
  }
  return changeTeam(needs, digest.teamId, async ({ sql, now }) => {
    const all: StoredEvent[] = JSON.parse((await findDigest(sql, id, now))?.events ?? "[]");
    const rest = all.filter(({ seq }) => seq > lastSeq);
    const dueAt = now + (draft ? MIN_DIGEST_INTERVAL : BATCHING_DELAY);
    await sql
      .updateTable("digests")
      .set({ events: JSON.stringify(rest), dueAt, toldVersionId: draft?.toldVersionId })
      .where("id", "=", id)
      .execute();
    return rest.length > 0 ? { runAgainAt: dueAt } : undefined;
  });
}
