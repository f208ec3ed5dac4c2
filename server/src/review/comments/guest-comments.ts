import { guestFieldsOf, isSeenThrough } from "@reelpass/shared/comment-audience";
import type { Comment, NewComment, Thread, Verdict } from "@reelpass/shared/comments";
import { InputError } from "@reelpass/shared/fields";
import { newId } from "@reelpass/shared/ids";
import { LIMITS } from "@reelpass/shared/limits";
import { toThreads } from "@reelpass/shared/threads";
import { findVideoInTransaction } from "../../media/catalog/videos.ts";
import type { CommentRow } from "../../platform/db/comment-tables.ts";
import type { Sql } from "../../platform/db/tables.ts";
import { changeTeam, type TeamChange, type TeamWriter } from "../../platform/db/team/change-team.ts";
import { ApiError, forbidden, notFound, overLimit } from "../../platform/http/api-error.ts";
import { consumeOrThrow, type Limiters } from "../../platform/http/rate-limits.ts";
import { carriesFrom, findShownWithThreadsOf } from "../../sharing/access/earlier-versions.ts";
import { storeOpened } from "../../sharing/access/opened-versions.ts";
import type { VideoGrant } from "../../sharing/access/shown-videos.ts";
import { recordName } from "../../sharing/viewers/record-viewer.ts";
import { attachmentsOf } from "./comment-attachments.ts";
import { findComment, toTeamComment, updateComment } from "./comment-rows.ts";
import { postComment } from "./post-comment.ts";
import { recordResolved } from "./record-resolved.ts";
import { readVerdicts, verdictOf } from "./verdict-rows.ts";

export interface GuestNeeds extends TeamWriter {
  limiters: Limiters;
}

export interface Guest extends VideoGrant {
  guestHash: string;
}

export function toGuestComment(guest: Pick<Guest, "guestHash" | "linkId">, row: CommentRow): Comment {
  return {
    ...guestFieldsOf(toTeamComment(row), guest.linkId),
    ...(row.attachments && { attachments: attachmentsOf(row, guest.linkId) }),
    isMine: row.guestHash === guest.guestHash,
  };
}

/** Reads the comments on a version that the guest's link lets through. The caller checks the version. */
export async function readSeenComments(
  sql: Sql,
  guest: Pick<Guest, "guestHash" | "linkId">,
  videoId: string,
): Promise<Comment[]> {
  const rows = await sql
    .selectFrom("comments")
    .selectAll()
    .where("videoId", "=", videoId)
    .where((comment) =>
      comment.or([
        comment("linkId", "is", null),
        comment("linkId", "=", guest.linkId),
        comment("shownToAll", "=", 1),
      ]),
    )
    .execute();
  const byId = new Map(rows.map((row) => [row.id, row]));
  const seen = rows.filter((row) => {
    const root = byId.get(row.parentId ?? row.id);
    return root && isSeenThrough(guest.linkId, row, root);
  });
  return seen.map((row) => toGuestComment(guest, row));
}

export async function getThreadedForShareGrant({ database }: GuestNeeds, guest: Guest): Promise<Thread[]> {
  return guest.comments === "off"
    ? []
    : toThreads(await readSeenComments(database.sql, guest, guest.videoId));
}

export function requireCommentsOn({ comments }: Guest): void {
  if (comments !== "on") {
    throw forbidden(`Comments are ${comments === "off" ? "off" : "read-only"} for this link.`);
  }
}

async function writeAs<Result>(
  needs: GuestNeeds,
  guest: Guest,
  work: (change: TeamChange) => Promise<Result>,
  { isTick = false } = {},
): Promise<Result> {
  requireCommentsOn(guest);
  // A guest who checks their comments ticks one every few seconds. The route's own limit still applies.
  if (!isTick) {
    await consumeOrThrow(needs.limiters.comments, guest.tokenHash, "You are commenting too fast.");
  }
  return changeTeam(needs, guest.teamId, async (change) => {
    if (guest.memberId) {
      // A member who writes through a link takes part as its guest.
      await storeOpened(change.sql, guest);
    }
    return work(change);
  });
}

/** Returns the version that a new comment goes on: a reply joins its thread, which may be an earlier version's. */
async function findHolder(
  { database }: GuestNeeds,
  guest: Guest,
  parentId: string | null | undefined,
): Promise<string> {
  const parent = parentId && guest.earlierComments ? await findComment(database.sql, parentId) : undefined;
  return parent && (await carriesFrom(database, guest, parent.videoId)) ? parent.videoId : guest.videoId;
}

export async function postAsGuest(
  needs: GuestNeeds,
  guest: Guest,
  { authorName, ...input }: NewComment & { authorName: string },
): Promise<Thread> {
  const { linkId, guestHash } = guest;
  const videoId = await findHolder(needs, guest, input.parentId);
  const author = { authorName, authorEmail: guest.email, authorId: null, linkId, guestHash };
  const row = await writeAs(needs, guest, async (change) => {
    await recordName(change, guest.viewerId, authorName);
    return postComment(change, {
      videoId,
      uploadedTo: guest.videoId,
      author,
      input,
      memberId: guest.memberId ?? undefined,
    });
  });
  return { ...toGuestComment(guest, row), replies: [] };
}

export async function changeOwnComment(
  needs: GuestNeeds,
  guest: Guest,
  id: string,
  changes: Partial<CommentRow>,
): Promise<Comment> {
  const videoId = (await findComment(needs.database.sql, id))?.videoId;
  const isShown = videoId !== undefined && (await findShownWithThreadsOf(needs.database, guest, videoId));
  async function apply(change: TeamChange): Promise<Comment> {
    const row = await findComment(change.sql, id);
    if (!isShown || !row || row.linkId !== guest.linkId || (row.deleted && !changes.deleted)) {
      throw notFound("comment of yours");
    }
    if (row.guestHash !== guest.guestHash) {
      throw forbidden("You can change only your own comments.");
    }
    if (changes.resolved !== undefined && row.parentId) {
      throw new InputError("resolved belongs to a thread, not a reply");
    }
    const after = await updateComment(change, row, changes);
    recordResolved(change, guest.memberId ?? undefined, row, after);
    return toGuestComment(guest, after);
  }
  return writeAs(needs, guest, apply, { isTick: changes.text === undefined });
}

export function editAsGuest(
  needs: GuestNeeds,
  guest: Guest,
  id: string,
  { text, resolved }: { text?: string; resolved?: boolean },
): Promise<Comment> {
  if (text === undefined && resolved === undefined) {
    throw new InputError("text or resolved is required");
  }
  return changeOwnComment(needs, guest, id, {
    ...(text !== undefined && { text, editedAt: needs.now() }),
    ...(resolved !== undefined && { resolved: Number(resolved) }),
  });
}

export async function readVerdict(
  { database }: GuestNeeds,
  guest: Guest,
): Promise<{ verdict: Verdict | null }> {
  const given = await readVerdicts(database.sql, guest.linkId, guest.videoId);
  return { verdict: verdictOf(guest.guestHash, given)?.verdict ?? null };
}

export function giveVerdict(
  needs: GuestNeeds,
  guest: Guest,
  authorName: string,
  verdict: Verdict | null,
): Promise<void> {
  const { linkId, videoId, guestHash } = guest;
  return writeAs(needs, guest, async (change) => {
    const { sql, publish, record, now } = change;
    const memberId = guest.memberId ?? undefined;
    await recordName(change, guest.viewerId, authorName);
    const video = await findVideoInTransaction(sql, videoId);
    // An upload has begun, and its end has not been seen: it is under way, was given up, or was cut off.
    if (verdict && video?.uploadedAt && !video.container) {
      throw new ApiError(409, "notWhole", "A verdict must wait until the whole video is here.");
    }
    const given = await readVerdicts(sql, linkId, videoId);
    const { id, verdict: before } = verdictOf(guestHash, given) ?? { id: newId(), verdict: null };
    if (given.length >= LIMITS.verdictsPerLink && given.every((other) => other.id !== id)) {
      throw overLimit(`At most ${LIMITS.verdictsPerLink} people can give a verdict through one link.`);
    }
    await sql
      .insertInto("verdicts")
      .values({ id, linkId, videoId, guestHash, verdict })
      .onConflict((conflict) => conflict.column("id").doUpdateSet({ verdict }))
      .execute();
    publish({
      kind: "verdict",
      id,
      linkId,
      videoId,
      authorName,
      authorEmail: guest.email ?? undefined,
      verdict,
      at: now,
      memberId,
    });
    if (verdict !== before) {
      record({ type: "verdict.changed", videoId, linkId, verdictId: id, verdict, actorId: memberId });
    }
  });
}
