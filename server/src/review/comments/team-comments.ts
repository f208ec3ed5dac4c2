import type { CommentEdit, GivenVerdict, NewComment, TeamComment } from "@reelpass/shared/comments";
import { givenVerdict } from "@reelpass/shared/comments";
import { InputError } from "@reelpass/shared/fields";
import { canWrite, isAtLeast } from "@reelpass/shared/roles";
import { toThreads } from "@reelpass/shared/threads";
import { sql as raw } from "kysely";
import type { CommentRow } from "../../platform/db/comment-tables.ts";
import { changeTeam, type TeamChange, type TeamWriter } from "../../platform/db/team/change-team.ts";
import { forbidden, notFound } from "../../platform/http/api-error.ts";
import type { Member } from "../../platform/http/guards/team-route.ts";
import { recordAddressed } from "./addressed.ts";
import {
  ERASED,
  findComment,
  findComments,
  toTeamComment,
  updateComment,
  updateComments,
} from "./comment-rows.ts";
import { peopleColumns } from "./named-members.ts";
import { placesColumn } from "./place-thread.ts";
import { postComment } from "./post-comment.ts";
import { recordResolved } from "./record-resolved.ts";

const NEEDS_MEMBER =
  "Resolving a thread, assigning it, or showing it to all guests, needs the member role or above.";

/** Reads all of a video's comments as a member gets them, the deleted ones too. */
export async function readTeamComments({ database }: TeamWriter, member: Member, videoId: string) {
  const rows = await findComments(database.sql, { videoId });
  return rows.map((row) => ({ ...toTeamComment(row), isMine: row.authorId === member.userId }));
}

export async function listThreads(needs: TeamWriter, member: Member, videoId: string) {
  return toThreads(await readTeamComments(needs, member, videoId));
}

const INTERNAL_PAGE_SIZE = 500;

/** Lists a page of the team's team-only replies, in the order of their ids. */
export async function listInternalReplies({ database }: TeamWriter, { teamId }: Member, cursor = "") {
  const rows = await database.sql
    .selectFrom("comments")
    .selectAll()
    .where("teamId", "=", teamId)
    .where("internal", "=", raw.lit(1))
    .where("id", ">", cursor)
    .orderBy("id")
    .limit(INTERNAL_PAGE_SIZE)
    .execute();
  return { replies: rows.map(toTeamComment), nextCursor: rows[INTERNAL_PAGE_SIZE - 1]?.id ?? null };
}

export async function postAsMember(
  needs: TeamWriter,
  member: Member,
  videoId: string,
  input: NewComment,
): Promise<TeamComment> {
  if ((input.shownToAll || input.assigneeId) && !canWrite(member.role)) {
    throw forbidden(NEEDS_MEMBER);
  }
  const author = {
    authorName: member.name,
    authorId: member.userId,
    authorEmail: null,
    linkId: null,
    guestHash: null,
  };
  return changeTeam(needs, member.teamId, async (change) => {
    const earlier = input.id ? await findComment(change.sql, input.id) : undefined;
    let row = await postComment(change, { videoId, author, input });
    if (earlier && earlier.text !== row.text && input.mentions) {
      // A retry that was reworded may name other members.
      row = await updateComment(change, row, await peopleColumns(change, { mentions: input.mentions }));
    }
    await recordAddressed(change, member.userId, earlier, row);
    return toTeamComment(row);
  });
}

function withComment(
  needs: TeamWriter,
  member: Member,
  { videoId, id }: { videoId: string; id: string },
  work: (change: TeamChange, row: CommentRow) => Promise<CommentRow>,
): Promise<TeamComment> {
  return changeTeam(needs, member.teamId, async (change) => {
    const row = await findComment(change.sql, id);
    if (row?.videoId !== videoId) {
      throw notFound("comment");
    }
    return toTeamComment(await work(change, row));
  });
}

export function editAsMember(
  needs: TeamWriter,
  member: Member,
  which: { videoId: string; id: string },
  edit: CommentEdit,
): Promise<TeamComment> {
  const { text, resolved, shownToAll, assigneeId, mentions, place } = edit;
  return withComment(needs, member, which, async (change, row) => {
    if ((text ?? mentions) !== undefined && (row.authorId !== member.userId || row.deleted)) {
      throw row.deleted ? notFound("comment") : forbidden("You can reword only your own comments.");
    }
    if ((resolved ?? shownToAll ?? assigneeId) !== undefined && (row.parentId || !canWrite(member.role))) {
      throw row.parentId
        ? new InputError("resolved, shownToAll and assigneeId belong to a thread, not a reply")
        : forbidden(NEEDS_MEMBER);
    }
    if (place && !canWrite(member.role)) {
      throw forbidden("Placing a thread on a version needs the member role or above.");
    }
    const after = await updateComment(change, row, {
      ...(place && { places: await placesColumn(change, row, place) }),
      ...(text !== undefined && { text, editedAt: needs.now() }),
      resolved: Number(resolved ?? row.resolved),
      shownToAll: Number(shownToAll ?? row.shownToAll),
      ...(await peopleColumns(change, edit)),
    });
    await recordAddressed(change, member.userId, row, after);
    recordResolved(change, member.userId, row, after);
    return after;
  });
}

/**
 * Deletes a comment. Replies stay if its author deletes it, and go with it if an admin deletes someone
 * else's.
 */
export function deleteAsMember(
  needs: TeamWriter,
  member: Member,
  which: { videoId: string; id: string },
): Promise<TeamComment> {
  return withComment(needs, member, which, async (change, row) => {
    if (row.authorId !== member.userId) {
      if (!isAtLeast(member.role, "admin")) {
        throw forbidden("Deleting someone else's comment needs the admin role or above.");
      }
      await updateComments(change, await findComments(change.sql, { parentId: row.id }), ERASED);
    }
    return updateComment(change, row, ERASED);
  });
}

/** Deletes all that the guest who wrote this comment has written on the video. Others' replies stay. */
export function deleteAllByGuest(
  needs: TeamWriter,
  member: Member,
  which: { videoId: string; id: string },
): Promise<TeamComment> {
  return withComment(needs, member, which, async (change, row) => {
    if (!row.guestHash) {
      throw new InputError("That comment was written by a team member, not by a guest");
    }
    const { videoId, linkId, guestHash } = row;
    const all = await findComments(change.sql, { videoId, linkId, guestHash, deleted: 0 });
    const others = all.filter(({ id }) => id !== row.id);
    await updateComments(change, others, ERASED);
    return updateComment(change, row, ERASED);
  });
}

/** Lists a video's verdicts, oldest first. Reads them from facts, since only those hold the author's name. */
export async function listVerdicts(
  { database }: TeamWriter,
  { teamId }: Member,
  videoId: string,
): Promise<GivenVerdict[]> {
  const rows = await database.sql
    .selectFrom("verdicts")
    .innerJoin("facts", (join) =>
      join
        .onRef("facts.id", "=", "verdicts.id")
        .on("facts.teamId", "=", teamId)
        .on("facts.kind", "=", "verdict"),
    )
    .select("body")
    .where("videoId", "=", videoId)
    .where("verdict", "is not", null)
    .orderBy("seq")
    .execute();
  return rows.map(({ body }) => givenVerdict.parse(JSON.parse(body)));
}
