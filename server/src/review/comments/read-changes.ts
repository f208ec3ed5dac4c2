// What has changed among the comments that one link shows. Its cost follows the changes, not the total.

import { isSeenThrough } from "@reelpass/shared/comment-audience";
import type { CommentCursor } from "@reelpass/shared/comment-feed";
import { formatCommentCursor, isAtOrAfter, parseCommentCursor } from "@reelpass/shared/comment-feed";
import type { CommentChanges } from "@reelpass/shared/comments";
import type { CommentRow } from "../../platform/db/comment-tables.ts";
import type { Database } from "../../platform/db/database.ts";
import { type Param, runPrepared } from "../../platform/db/prepared.ts";
import type { Sql } from "../../platform/db/tables.ts";
import { hashToken } from "../../platform/passwords/hash-token.ts";
import type { ServerKeys } from "../../platform/passwords/server-keys.ts";
import type { VideoGrant } from "../../sharing/access/shown-videos.ts";
import { type Guest, toGuestComment } from "./guest-comments.ts";

const PAGE_SIZE = 250;

export interface ChangeNeeds {
  database: Database;
  keys: Pick<ServerKeys, "epoch">;
}

type Link = Pick<VideoGrant, "linkId" | "videoId" | "comments">;

/** The same for every guest of the link, until `toGuestChanges` marks each one's own. */
export interface LinkChanges extends Omit<CommentChanges, "changed"> {
  changed: CommentRow[];
}

const versionsOf = (sql: Sql, linkId: Param<string>, videoId: Param<string>) =>
  sql
    .selectFrom(["links", "videos"])
    .select(["videos.commentsVersion as video", "links.commentsVersion as link"])
    .where("links.id", "=", linkId)
    .where("videos.id", "=", videoId);

const changesBetween = (
  sql: Sql,
  linkId: Param<string>,
  videoId: Param<string>,
  audienceId: Param<string>,
  after: Param<number>,
  upTo: Param<number>,
) =>
  sql
    .selectFrom("commentChanges")
    .innerJoin("comments", "comments.id", "commentId")
    .innerJoin("comments as root", (join) =>
      join.on(({ eb, fn }) => eb("root.id", "=", fn.coalesce("comments.parentId", "comments.id"))),
    )
    .selectAll("comments")
    .select(["commentChanges.version as changedAt", "root.id as rootId", "root.linkId as rootLinkId"])
    .select("root.shownToAll as rootShownToAll")
    .select(({ selectFrom }) =>
      selectFrom("comments as reply")
        .select("reply.id")
        .whereRef("reply.parentId", "=", "comments.id")
        .where("reply.deleted", "=", 0)
        .where("reply.internal", "=", 0)
        .where((reply) => reply("reply.linkId", "is", null).or("reply.linkId", "=", linkId))
        .limit(1)
        .as("someReplyId"),
    )
    .where("audienceId", "=", audienceId)
    .where("comments.videoId", "=", videoId)
    .where("commentChanges.version", ">", after)
    .where("commentChanges.version", "<=", upTo)
    .orderBy("commentChanges.version")
    .limit(PAGE_SIZE);

export async function readNewestCursor(
  { database, keys }: ChangeNeeds,
  { linkId, videoId }: Link,
): Promise<CommentCursor> {
  const { video = 0, link = 0 } = (await database.lookUp(versionsOf, linkId, videoId)) ?? {};
  // The epoch includes the video, so that a cursor from another version restarts from the beginning.
  return { epoch: keys.epoch + hashToken(videoId).slice(0, 8), video, link };
}

/**
 * Reads a page of changes after the cursor. A cursor that is invalid, or from before a restore, restarts from
 * the beginning.
 */
export async function readChanges(needs: ChangeNeeds, link: Link, cursor: string): Promise<LinkChanges> {
  const { linkId, videoId } = link;
  const newest = await readNewestCursor(needs, link);
  const given = parseCommentCursor(cursor);
  const fromStart = !given || !isAtOrAfter(newest, given);
  const reached = fromStart ? { epoch: newest.epoch, video: 0, link: 0 } : given;
  const after = fromStart ? null : cursor;
  const changes: Omit<LinkChanges, "cursor"> = { after, more: false, changed: [], removed: [] };
  const audiences =
    link.comments === "off"
      ? []
      : ([
          ["video", videoId],
          ["link", linkId],
        ] as const);

  for (const [counter, audienceId] of audiences.filter(([name]) => reached[name] < newest[name])) {
    const rows = await runPrepared(
      needs.database.sql,
      changesBetween,
      linkId,
      videoId,
      audienceId,
      reached[counter],
      newest[counter],
    );
    reached[counter] = rows[PAGE_SIZE - 1]?.changedAt ?? newest[counter];
    changes.more ||= reached[counter] < newest[counter];
    for (const { changedAt: _, rootId, rootLinkId, rootShownToAll, someReplyId, ...comment } of rows) {
      const root = { id: rootId, linkId: rootLinkId, shownToAll: rootShownToAll };
      // A deleted comment stays, empty, only while replies hang on it.
      if (isSeenThrough(linkId, comment, root) && (!comment.deleted || someReplyId)) {
        changes.changed.push(comment);
      } else {
        changes.removed.push(comment.id);
      }
    }
  }

  return { ...changes, cursor: formatCommentCursor(reached) };
}

export function toGuestChanges(
  guest: Pick<Guest, "guestHash" | "linkId">,
  changes: LinkChanges,
): CommentChanges {
  return { ...changes, changed: changes.changed.map((row) => toGuestComment(guest, row)) };
}
