import { signatureOf } from "@reelpass/shared/comments";
import { describeComment, describeThread, placeOfComment } from "@reelpass/shared/describe-comment";
import type { FactOf } from "@reelpass/shared/facts";
import { videoPlace } from "@reelpass/shared/paths";
import { threadLabeller } from "@reelpass/shared/thread-numbers";
import { numberOf, readVersionsOf } from "../../media/catalog/stacks.ts";
import { findVideoInTransaction, type Video } from "../../media/catalog/videos.ts";
import type { CommentRow } from "../../platform/db/comment-tables.ts";
import { readUser } from "../../platform/db/read-rows.ts";
import type { LinkRow, Sql } from "../../platform/db/tables.ts";
import { readFact } from "../../platform/db/team/read-fact.ts";
import type { StoredVideoEvent } from "../../platform/events/events.ts";
import { mentionsOf } from "../../review/comments/addressed.ts";
import { findComment } from "../../review/comments/comment-rows.ts";
import type { Payload } from "../webhooks/deliveries.ts";

// An event holds only ids. This file loads the rows that they refer to now, and describes the event in words.

export interface ResolvedEvent {
  event: StoredVideoEvent;
  video: Video;
  /** The link through which the event happened. */
  link?: LinkRow;
  comment?: CommentRow;
  /** The first comment of its thread. */
  root?: CommentRow;
  /** The thread's number as the team sees it. */
  label?: string;
  /** Who assigned or resolved the thread, and to whom it was assigned. */
  actorName?: string;
  assigneeName?: string;
  verdict?: FactOf<"verdict">;
  version: number;
}

async function labelOf(sql: Sql, { videoId, number, series }: CommentRow): Promise<string | undefined> {
  const all = await sql.selectFrom("threadSeries").select("series").where("videoId", "=", videoId).execute();
  return threadLabeller(all)({ number: number ?? undefined, series: series ?? undefined });
}

async function nameOf(sql: Sql, userId: string | null | undefined): Promise<string | undefined> {
  return userId ? (await readUser(sql, userId)).name : undefined;
}

/**
 * Loads the rows that an event refers to. Returns undefined if its video or comment has since been deleted.
 */
export async function resolveEvent(
  sql: Sql,
  teamId: string,
  event: StoredVideoEvent,
): Promise<ResolvedEvent | undefined> {
  const video = await findVideoInTransaction(sql, event.videoId);
  const comment = "commentId" in event ? await findComment(sql, event.commentId) : undefined;
  if (!video || ("commentId" in event && comment?.deleted !== 0)) {
    return undefined;
  }
  const linkId = "linkId" in event ? event.linkId : comment?.linkId;
  const root = comment?.parentId ? await findComment(sql, comment.parentId) : comment;
  return {
    event,
    video,
    comment,
    root,
    label: root && (await labelOf(sql, root)),
    ...(event.type === "comment.assigned" && {
      actorName: await nameOf(sql, event.actorId),
      assigneeName: await nameOf(sql, event.userId),
    }),
    ...(event.type === "comment.resolved" && {
      actorName: (await nameOf(sql, event.actorId)) ?? (comment && signatureOf(comment)),
    }),
    link: linkId
      ? await sql.selectFrom("links").selectAll().where("id", "=", linkId).executeTakeFirst()
      : undefined,
    verdict: "verdictId" in event ? await readFact(sql, teamId, "verdict", event.verdictId) : undefined,
    version: numberOf(await readVersionsOf(sql, video), video.id),
  };
}

/** Describes the event in a sentence for team members. `subject` is how the sentence names the video. */
export function describeEvent(
  { event, video, link, comment, label, actorName, assigneeName, verdict, version }: ResolvedEvent,
  subject: string,
): string {
  const placed = comment && { ...comment, mediaKind: video.kind };
  switch (event.type) {
    case "comment.created":
      return `${comment && signatureOf(comment)} ${placed && describeComment(placed, subject, label)}`;
    case "comment.mentioned":
      return `${comment?.authorName} mentioned you on ${placed && placeOfComment(placed, subject, label)}`;
    case "comment.assigned": {
      const thread = describeThread(label);
      const did = assigneeName ? `assigned ${thread} to ${assigneeName}` : `unassigned ${thread}`;
      return `${actorName} ${did} on ${placed && placeOfComment(placed, subject)}`;
    }
    case "comment.resolved":
      return `${actorName} ${event.resolved ? "resolved" : "reopened"} ${describeThread(label)} on ${placed && placeOfComment(placed, subject)}`;
    case "verdict.changed": {
      const did = {
        approved: "approved",
        changesRequested: "requested changes to",
        none: "took back their verdict on",
      };
      return `${verdict ? signatureOf(verdict) : "Someone"} ${did[event.verdict ?? "none"]} ${subject}`;
    }
    case "link.viewed":
      return `Someone opened ${link?.label ? `the link “${link.label}”` : "a link"} to ${subject}${event.isFirst ? " for the first time" : ""}`;
    case "link.locked":
      return `${link?.label ? `The link “${link.label}”` : "A link"} to ${subject} was locked after wrong passwords`;
    case "video.expiring":
      return `No link shows ${subject} any more, so it will move to the trash on ${new Date(event.removeAt).toISOString().slice(0, 10)}. A new link keeps it`;
    case "video.ready":
      return `Ready to watch: ${subject}`;
    case "video.failed":
      return `There is a problem with ${subject}. ${video.error ?? ""}`.trim();
    case "version.separated":
      return `${subject} was added as a version of a video that had been deleted. It is kept as a video of its own, and that video's links do not show it`;
    case "version.added":
      return `Version ${version} was added: ${subject}`;
  }
}

export function libraryUrlOf(publicUrl: string, { video, comment }: ResolvedEvent): string {
  return `${publicUrl}/app${videoPlace(video.id, comment?.id)}`;
}

export function toPayload(publicUrl: string, resolved: ResolvedEvent): Payload {
  const { event, video, link, comment, root, verdict, version } = resolved;
  const url = libraryUrlOf(publicUrl, resolved);
  // A program that was written for `comment.created` may pass a reply in a client's thread on to that client.
  const isAside = comment?.internal && (resolved.root?.linkId || resolved.root?.shownToAll);
  return {
    type: event.type === "comment.created" && isAside ? "comment.internal" : event.type,
    timestamp: new Date(event.at).toISOString(),
    data: {
      ...{ teamId: video.teamId, videoId: video.id, videoTitle: video.title, kind: video.kind, version, url },
      ...(link && { linkId: link.id, linkLabel: link.label }),
      ...(comment && {
        commentId: comment.id,
        parentId: comment.parentId,
        authorName: comment.authorName,
        authorEmail: comment.authorEmail,
        isGuest: comment.guestHash !== null,
        internal: comment.internal === 1,
        text: comment.text,
        timestampSeconds: comment.timestampSeconds,
        page: comment.page ?? undefined,
        general: comment.general === 1,
        number: root?.number,
        series: root?.series,
        mentions: mentionsOf(comment),
      }),
      ...(event.type === "comment.assigned" && {
        assigneeId: event.userId,
        assigneeName: resolved.assigneeName ?? null,
        actorId: event.actorId,
        actorName: resolved.actorName,
      }),
      ...(event.type === "comment.resolved" && {
        resolved: event.resolved,
        actorId: event.actorId ?? null,
        actorName: resolved.actorName,
      }),
      ...(event.type === "verdict.changed" && {
        verdict: event.verdict,
        authorName: verdict?.authorName,
        authorEmail: verdict?.authorEmail,
      }),
      ...(event.type === "video.expiring" && { removeAt: event.removeAt }),
      ...(event.type === "link.viewed" && { isFirst: event.isFirst }),
      ...(event.type === "video.failed" && { error: video.error }),
    },
    summary: { text: describeEvent(resolved, `“${video.title}”`), quote: comment?.text, url },
  };
}
