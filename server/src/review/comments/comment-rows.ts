import type { NewComment, TeamComment } from "@reelpass/shared/comments";
import { InputError } from "@reelpass/shared/fields";
import { formatCount } from "@reelpass/shared/format";
import { newId } from "@reelpass/shared/ids";
import { LIMITS } from "@reelpass/shared/limits";
import { inBatches } from "../../platform/db/in-batches.ts";
import type { CommentRow, Sql } from "../../platform/db/tables.ts";
import type { TeamChange } from "../../platform/db/team/change-team.ts";
import { ApiError, notFound, overLimit } from "../../platform/http/api-error.ts";
import { isSeenThrough, recordChanges } from "./audiences.ts";

export type CommentAuthor = Pick<
  CommentRow,
  "authorName" | "authorEmail" | "authorId" | "linkId" | "guestHash"
>;

export const ERASED = { deleted: 1, text: "", drawing: null } as const;

export function toTeamComment({
  teamId: _,
  guestHash,
  drawing,
  resolved,
  shownToAll,
  deleted,
  copiedFrom,
  authorEmail,
  ...plain
}: CommentRow): TeamComment {
  return {
    ...plain,
    ...(authorEmail && { authorEmail }),
    isGuest: guestHash !== null,
    drawing: drawing && JSON.parse(drawing),
    resolved: resolved === 1,
    shownToAll: shownToAll === 1,
    deleted: deleted === 1,
    ...(copiedFrom && { copiedFrom: JSON.parse(copiedFrom) }),
  };
}

export function findComment(sql: Sql, id: string): Promise<CommentRow | undefined> {
  return sql.selectFrom("comments").selectAll().where("id", "=", id).executeTakeFirst();
}

function isBy(row: CommentRow, author: Pick<CommentAuthor, "authorId" | "guestHash">): boolean {
  return row.authorId === author.authorId && row.guestHash === author.guestHash;
}

/** Lists the comments whose columns have all of these values. */
export function findComments(sql: Sql, values: Partial<CommentRow>): Promise<CommentRow[]> {
  return sql
    .selectFrom("comments")
    .selectAll()
    .where((comment) => comment.and(values))
    .execute();
}

/** Applies the same change to each comment, and publishes it to the team and to the guests who see them. */
export async function updateComments(
  change: TeamChange,
  rows: CommentRow[],
  changes: Partial<CommentRow>,
): Promise<void> {
  const { sql } = change;
  for (const batch of inBatches(rows)) {
    const ids = batch.map(({ id }) => id);
    const rootIds = batch.map(({ id, parentId }) => parentId ?? id);
    // The roots are read before the update, so that guests who saw a thread learn that it is now hidden.
    const roots = await sql
      .selectFrom("comments")
      .select(["id", "linkId", "shownToAll"])
      .where("id", "in", rootIds)
      .execute();
    const rootsById = new Map(roots.map((root) => [root.id, root]));
    await sql
      .updateTable("comments")
      .set((column) => ({ ...changes, version: column("version", "+", 1) }))
      .where("id", "in", ids)
      .execute();
    await recordChanges(
      change,
      batch.map((row) => [row, rootsById.get(row.parentId ?? row.id) ?? row]),
    );
    for (const row of batch) {
      change.publish({ kind: "comment", ...toTeamComment({ ...row, ...changes, version: row.version + 1 }) });
    }
  }
}

export async function updateComment(
  change: TeamChange,
  before: CommentRow,
  changes: Partial<CommentRow>,
): Promise<CommentRow> {
  await updateComments(change, [before], changes);
  const after = { ...before, ...changes, version: before.version + 1 };
  if (after.shownToAll && !before.shownToAll) {
    const thread = [after, ...(await findComments(change.sql, { parentId: after.id }))];
    await recordChanges(
      change,
      thread.map((row) => [row, after]),
    );
  }
  return after;
}

function momentOf({ timestampSeconds, endSeconds = null, drawing }: NewComment) {
  if (timestampSeconds === undefined) {
    throw new InputError("timestampSeconds is required");
  }
  if (endSeconds !== null && endSeconds < timestampSeconds) {
    throw new InputError("endSeconds must not be before timestampSeconds");
  }
  return { timestampSeconds, endSeconds, drawing: drawing?.length ? JSON.stringify(drawing) : null };
}

/**
 * Throws if the comments would exceed the video's limit. Each link and the team have separate limits, so that
 * none can use up another's.
 */
export async function checkCommentLimit(
  sql: Sql,
  videoId: string,
  linkId: string | null,
  adding = 1,
): Promise<void> {
  const { count } = await sql
    .selectFrom("comments")
    .select(({ fn }) => fn.countAll().as("count"))
    .where("videoId", "=", videoId)
    .where("linkId", linkId ? "=" : "is", linkId)
    .where("deleted", "=", 0)
    .executeTakeFirstOrThrow();
  const limit = linkId ? LIMITS.commentsPerLink : LIMITS.teamCommentsPerVideo;
  if (Number(count) + adding > limit) {
    const most = formatCount(limit, "comment");
    const message = linkId
      ? `At most ${most} can be written through one link.`
      : `The team can write at most ${most} on one video.`;
    throw overLimit(message);
  }
}

interface PostCommentRequest {
  videoId: string;
  author: CommentAuthor;
  input: NewComment;
  /** Set for a member who writes as a guest, from their own browser. */
  memberId?: string;
}

export async function postComment(
  change: TeamChange,
  { videoId, author, input, memberId }: PostCommentRequest,
): Promise<CommentRow> {
  const { sql, teamId, now } = change;
  const { id = newId(), text } = input;
  const video = await sql.selectFrom("videos").select("removed").where("id", "=", videoId).executeTakeFirst();
  if (video?.removed !== 0) {
    throw notFound("video");
  }
  // Threads are one level deep: a reply to a reply joins its thread.
  const parent = input.parentId ? await findComment(sql, input.parentId) : undefined;
  const root = parent?.parentId ? await findComment(sql, parent.parentId) : parent;

  const earlier = await findComment(sql, id);
  if (earlier && (earlier.videoId !== videoId || !isBy(earlier, author))) {
    throw new ApiError(409, "idTaken", "Another comment already has that id.");
  }
  if (earlier) {
    // A retry. Its author never learned that the first try arrived, and may have reworked it since.
    const reworked = Object.entries(earlier.parentId ? { text } : { text, ...momentOf(input) }).filter(
      ([column, value]) => earlier[column as keyof CommentRow] !== value,
    );
    return earlier.deleted || reworked.length === 0
      ? earlier
      : updateComment(change, earlier, { ...Object.fromEntries(reworked), editedAt: now });
  }
  const canReply =
    parent && root?.videoId === videoId && (!author.linkId || isSeenThrough(author.linkId, parent, root));
  if (input.parentId && !canReply) {
    throw notFound("thread to reply to");
  }
  await checkCommentLimit(sql, videoId, author.linkId);
  const row = {
    ...{ id, teamId, videoId, parentId: root?.id ?? null, ...author, text },
    ...momentOf(root ? { text, timestampSeconds: root.timestampSeconds } : input),
    ...{ resolved: 0, shownToAll: Number(!root && input.shownToAll === true), deleted: 0 },
    ...{ version: 1, createdAt: now, editedAt: null, copiedFrom: null },
  };
  await sql.insertInto("comments").values(row).execute();
  change.publish({ kind: "comment", ...toTeamComment(row), memberId });
  change.record({ type: "comment.created", videoId, commentId: id, actorId: author.authorId ?? memberId });
  // A reply brings a deleted comment back into view, as the empty head of its thread.
  const shown = root?.deleted ? [root, row] : [row];
  await recordChanges(
    change,
    shown.map((comment) => [comment, root ?? row]),
  );
  return row;
}
