import type { CommentEdit, NewComment, TeamComment } from "@reelpass/shared/comments";
import { InputError } from "@reelpass/shared/fields";
import { canWrite, isAtLeast } from "@reelpass/shared/roles";
import { toThreads } from "@reelpass/shared/threads";
import type { CommentRow } from "../db/tables.ts";
import { forbidden, notFound } from "../http/api-error.ts";
import type { Core } from "../services.ts";
import { changeTeam, type TeamChange } from "../teams/change-team.ts";
import type { Member } from "../teams/team-route.ts";
import { ERASED, findComment, postComment, toTeamComment, updateComment } from "./comment-rows.ts";

const NEEDS_MEMBER = "Resolving a thread, or showing it to all guests, needs the member role or above.";

export async function listThreads({ database }: Core, member: Member, videoId: string) {
  const rows = await database.sql.selectFrom("comments").selectAll().where("videoId", "=", videoId).execute();
  return toThreads(rows.map((row) => ({ ...toTeamComment(row), isMine: row.authorId === member.userId })));
}

export async function postAsMember(
  core: Core,
  member: Member,
  videoId: string,
  input: NewComment,
): Promise<TeamComment> {
  if (input.shownToAll && !canWrite(member.role)) {
    throw forbidden(NEEDS_MEMBER);
  }
  const author = { authorName: member.name, authorId: member.userId, linkId: null, guestHash: null };
  const posting = { videoId, author, input, now: core.now(), canSee: () => true };
  return toTeamComment(
    await changeTeam(core.database, member.teamId, (change) => postComment(change, posting)),
  );
}

function withComment(
  core: Core,
  member: Member,
  { videoId, id }: { videoId: string; id: string },
  work: (change: TeamChange, row: CommentRow) => Promise<CommentRow>,
): Promise<TeamComment> {
  return changeTeam(core.database, member.teamId, async (change) => {
    const row = await findComment(change.sql, id);
    if (row?.videoId !== videoId) {
      throw notFound("comment");
    }
    return toTeamComment(await work(change, row));
  });
}

export function editAsMember(
  core: Core,
  member: Member,
  which: { videoId: string; id: string },
  edit: CommentEdit,
): Promise<TeamComment> {
  const { text, resolved, shownToAll } = edit;
  return withComment(core, member, which, (change, row) => {
    if (text !== undefined && (row.authorId !== member.userId || row.deleted)) {
      throw row.deleted ? notFound("comment") : forbidden("You can reword only your own comments.");
    }
    if ((resolved ?? shownToAll) !== undefined && (row.parentId || !canWrite(member.role))) {
      throw row.parentId
        ? new InputError("resolved and shownToAll belong to a thread, not a reply")
        : forbidden(NEEDS_MEMBER);
    }
    return updateComment(change, row, {
      ...(text !== undefined && { text, editedAt: core.now() }),
      resolved: Number(resolved ?? row.resolved),
      shownToAll: Number(shownToAll ?? row.shownToAll),
    });
  });
}

/** An author takes back their own words. An admin who deletes someone else's thread takes its replies too. */
export function deleteAsMember(
  core: Core,
  member: Member,
  which: { videoId: string; id: string },
): Promise<TeamComment> {
  return withComment(core, member, which, async (change, row) => {
    if (row.authorId !== member.userId) {
      if (!isAtLeast(member.role, "admin")) {
        throw forbidden("Deleting someone else's comment needs the admin role or above.");
      }
      const replies = change.sql
        .selectFrom("comments")
        .selectAll()
        .where("videoId", "=", row.videoId)
        .where("parentId", "=", row.id);
      for (const reply of await replies.execute()) {
        await updateComment(change, reply, ERASED);
      }
    }
    return updateComment(change, row, ERASED);
  });
}
