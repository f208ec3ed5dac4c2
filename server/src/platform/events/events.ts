// What has happened in a team, in order. An event is written in the transaction that causes it, so
// there is never one without the other. It holds ids alone, and so outlives no deleted text.

import type { Verdict } from "@reelpass/shared/comments";
import type { News } from "@reelpass/shared/facts";
import { ACTIVITY_LIFETIME } from "@reelpass/shared/time";
import { type ParamRow, runInBatches } from "../db/prepared.ts";
import type { Sql, Tables, TeamScope } from "../db/tables.ts";

type VideoEvent = {
  videoId: string;
  /** The member who did it, and is not told of it. */
  actorId?: string;
} & (
  | { type: "comment.created"; commentId: string }
  | { type: "comment.mentioned"; commentId: string; userId: string }
  /** `userId` is null when the assignment is taken back. */
  | { type: "comment.assigned"; commentId: string; userId: string | null }
  | { type: "comment.resolved"; commentId: string; resolved: boolean }
  | { type: "verdict.changed"; linkId: string; verdictId: string; verdict: Verdict | null }
  | { type: "link.viewed"; linkId: string; isFirst: boolean }
  | { type: "link.locked"; linkId: string }
  | { type: "video.expiring"; removeAt: number }
  | { type: "version.separated"; addedBy: string }
  | { type: "video.ready" | "video.failed" | "version.added" }
);

/** The files that one guest sent in one go. */
type BatchEvent = { type: "files.received"; linkId: string; fileIds: string[] };

export type TeamEvent = VideoEvent | BatchEvent;

type Stored<Event> = Event & { seq: number; at: number };
export type StoredVideoEvent = Stored<VideoEvent>;
export type StoredBatch = Stored<BatchEvent>;
export type StoredEvent = StoredVideoEvent | StoredBatch;

/** Whether the event is for one member: a mention or an assignment. */
export function isAddressed<Event extends TeamEvent>(
  event: Event,
): event is Event & { type: "comment.mentioned" | "comment.assigned" } {
  return event.type === "comment.mentioned" || event.type === "comment.assigned";
}

export const mentionId = (commentId: string, userId: string) => `mention ${commentId} ${userId}`;

/** Returns the news fact for an event that devices learn of through no other fact. */
export function newsOf(event: TeamEvent): Omit<News, "at"> | undefined {
  if (event.type === "files.received") {
    return undefined;
  }
  const { videoId, actorId } = event;
  switch (event.type) {
    case "comment.mentioned": {
      const { commentId, userId } = event;
      return { type: "mention", id: mentionId(commentId, userId), videoId, commentId, userId, actorId };
    }
    case "comment.assigned": {
      const { commentId, userId } = event;
      return userId
        ? { type: "assignment", id: `assignment ${commentId} ${userId}`, videoId, commentId, userId, actorId }
        : undefined;
    }
    case "link.viewed":
      return event.isFirst
        ? { type: "firstView", id: event.linkId, videoId, linkId: event.linkId }
        : undefined;
    case "link.locked":
      return { type: "locked", id: `locked ${event.linkId}`, videoId, linkId: event.linkId };
    case "video.failed":
      return { type: "failed", id: `failed ${videoId}`, videoId };
    case "video.expiring":
      return { type: "expiring", id: `expiring ${videoId}`, videoId };
    case "version.separated":
      return { type: "separated", id: `separated ${videoId}`, videoId, addedBy: event.addedBy };
    default:
      return undefined;
  }
}

export async function readEvents(
  sql: Sql,
  teamId: string,
  afterSeq: number,
  limit: number,
): Promise<StoredEvent[]> {
  const rows = await sql
    .selectFrom("events")
    .selectAll()
    .where("teamId", "=", teamId)
    .where("seq", ">", afterSeq)
    .orderBy("seq")
    .limit(limit)
    .execute();
  return rows.map(({ type, data, seq, createdAt }) => ({ ...JSON.parse(data), type, seq, at: createdAt }));
}

const insertEvents = (sql: Sql, rows: ParamRow<Tables["events"]>[]) => sql.insertInto("events").values(rows);

/** Stores events, numbered after `lastSeq`, the team's last. Must be called under the team's lock. */
export async function storeEvents(
  { sql, teamId, now }: TeamScope,
  events: TeamEvent[],
  lastSeq: number,
): Promise<void> {
  const rows = events.map(({ type, ...data }, index) => ({
    teamId,
    seq: lastSeq + index + 1,
    type,
    data: JSON.stringify(data),
    createdAt: now,
  }));
  await runInBatches(sql, insertEvents, rows);
}

export async function dropOldEvents(sql: Sql, now: number): Promise<void> {
  await sql
    .deleteFrom("events")
    .where("createdAt", "<", now - ACTIVITY_LIFETIME)
    .execute();
  await sql.deleteFrom("facts").where("expiresAt", "<", now).execute();
}
