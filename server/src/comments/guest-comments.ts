// A guest sees the threads started through their own link and those shown to all. Within a thread,
// replies written through other links stay hidden, so two clients never read each other's notes.
import type { Comment, NewComment, Thread, Verdict } from "@reelpass/shared/comments";
import { LIMITS } from "@reelpass/shared/limits";
import { toThreads } from "@reelpass/shared/threads";
import type { Grant } from "../access/grant-route.ts";
import { spendOrRefuse } from "../access/limiters.ts";
import type { CommentRow } from "../db/tables.ts";
import { ApiError, forbidden, notFound } from "../http/api-error.ts";
import { hashToken } from "../passwords/hash-token.ts";
import type { Core } from "../services.ts";
import { changeTeam, type TeamChange } from "../teams/change-team.ts";
import { findComment, postComment, toTeamComment, updateComment } from "./comment-rows.ts";

export interface Guest extends Grant {
  guestHash: string;
}

/** A guest is whoever holds their browser's random key or, without one, the grant. */
export function toGuest(grant: Grant, guestKey: unknown): Guest {
  const isKey = typeof guestKey === "string" && guestKey.length >= 16;
  return { ...grant, guestHash: hashToken(`${grant.linkId} ${isKey ? `key ${guestKey}` : grant.tokenHash}`) };
}

function canSee({ linkId }: Guest, comment: CommentRow, root: CommentRow): boolean {
  const seesThread = root.linkId === linkId || root.shownToAll === 1;
  return seesThread && (comment.id === root.id || comment.linkId === null || comment.linkId === linkId);
}

function toGuestComment(guest: Guest, row: CommentRow): Comment {
  const {
    videoId: _video,
    linkId: _link,
    authorId: _author,
    version: _version,
    ...comment
  } = toTeamComment(row);
  return { ...comment, isMine: row.guestHash === guest.guestHash };
}

export async function getThreadedForShareGrant({ database }: Core, guest: Guest): Promise<Thread[]> {
  if (guest.comments === "off") {
    return [];
  }
  const rows = await database.sql
    .selectFrom("comments")
    .selectAll()
    .where("videoId", "=", guest.videoId)
    .execute();
  const byId = new Map(rows.map((row) => [row.id, row]));
  const seen = rows.filter((row) => canSee(guest, row, byId.get(row.parentId ?? "") ?? row));
  return toThreads(seen.map((row) => toGuestComment(guest, row)));
}

async function writeAs<Result>(
  core: Core,
  guest: Guest,
  work: (change: TeamChange) => Promise<Result>,
): Promise<Result> {
  if (guest.comments !== "on") {
    throw forbidden(`Comments are ${guest.comments === "off" ? "off" : "read-only"} for this link.`);
  }
  await spendOrRefuse(core.limiters.comments, guest.tokenHash, "You are commenting too fast.");
  return changeTeam(core.database, guest.teamId, work);
}

export async function postAsGuest(
  core: Core,
  guest: Guest,
  { authorName, ...input }: NewComment & { authorName: string },
): Promise<Thread> {
  const { videoId, linkId, guestHash } = guest;
  const author = { authorName, authorId: null, linkId, guestHash };
  const row = await writeAs(core, guest, (change) =>
    postComment(change, {
      videoId,
      author,
      input,
      now: core.now(),
      canSee: (comment, root) => canSee(guest, comment, root),
    }),
  );
  return { ...toGuestComment(guest, row), replies: [] };
}

export function changeOwnComment(
  core: Core,
  guest: Guest,
  id: string,
  changes: Partial<CommentRow>,
): Promise<Comment> {
  return writeAs(core, guest, async (change) => {
    const row = await findComment(change.sql, id);
    if (!row || row.linkId !== guest.linkId || (row.deleted && !changes.deleted)) {
      throw notFound("comment of yours");
    }
    if (row.guestHash !== guest.guestHash) {
      throw forbidden("You can change only your own comments.");
    }
    return toGuestComment(guest, await updateComment(change, row, changes));
  });
}

export async function readVerdict({ database }: Core, guest: Guest): Promise<{ verdict: Verdict | null }> {
  const row = await database.sql
    .selectFrom("verdicts")
    .select("verdict")
    .where("id", "=", guest.guestHash)
    .executeTakeFirst();
  return { verdict: row?.verdict ?? null };
}

export function giveVerdict(
  core: Core,
  guest: Guest,
  authorName: string,
  verdict: Verdict | null,
): Promise<void> {
  const { guestHash: id, linkId, videoId } = guest;
  return writeAs(core, guest, async ({ sql, publish }) => {
    const given = await sql
      .selectFrom("verdicts")
      .select("id")
      .where("videoId", "=", videoId)
      .where("linkId", "=", linkId)
      .execute();
    if (given.length >= LIMITS.verdictsPerLink && given.every((other) => other.id !== id)) {
      throw new ApiError(
        409,
        "overLimit",
        `At most ${LIMITS.verdictsPerLink} people can give a verdict through one link.`,
      );
    }
    await sql
      .insertInto("verdicts")
      .values({ id, linkId, videoId, verdict })
      .onConflict((conflict) => conflict.column("id").doUpdateSet({ verdict }))
      .execute();
    publish({ kind: "verdict", id, linkId, videoId, authorName, verdict, at: core.now() });
  });
}
