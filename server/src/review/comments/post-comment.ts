import { isSeenThrough } from "@reelpass/shared/comment-audience";
import type { NewComment } from "@reelpass/shared/comments";
import { InputError } from "@reelpass/shared/fields";
import { formatCount } from "@reelpass/shared/format";
import { newId } from "@reelpass/shared/ids";
import { LIMITS } from "@reelpass/shared/limits";
import { requestMapToNewest } from "../../media/catalog/wanted-maps.ts";
import type { CommentRow } from "../../platform/db/comment-tables.ts";
import type { Sql } from "../../platform/db/tables.ts";
import type { TeamChange } from "../../platform/db/team/change-team.ts";
import { ApiError, notFound, overLimit } from "../../platform/http/api-error.ts";
import { recordChanges } from "./audiences.ts";
import { attachmentsColumn, holdAttachments } from "./comment-attachments.ts";
import { findComment, publishComment, updateComment } from "./comment-rows.ts";
import { momentColumns, replyColumns } from "./moment-columns.ts";
import { peopleColumns } from "./named-members.ts";
import { nextNumber, recordNumbers } from "./thread-numbers.ts";

type CommentAuthor = Pick<CommentRow, "authorName" | "authorEmail" | "authorId" | "linkId" | "guestHash">;

function isBy(row: CommentRow, author: Pick<CommentAuthor, "authorId" | "guestHash">): boolean {
  return row.authorId === author.authorId && row.guestHash === author.guestHash;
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
  /** The version that its files were uploaded for, if that is a later one. */
  uploadedTo?: string;
  author: CommentAuthor;
  input: NewComment;
  /** Set for a member who writes as a guest, from their own browser. */
  memberId?: string;
}

export async function postComment(
  change: TeamChange,
  { videoId, uploadedTo = videoId, author, input, memberId }: PostCommentRequest,
): Promise<CommentRow> {
  const { sql, teamId, now } = change;
  const { id = newId(), text } = input;
  const video = await sql
    .selectFrom("videos")
    .select(["id", "teamId", "stackId", "removed", "kind", "pages", "status"])
    .where("id", "=", videoId)
    .executeTakeFirst();
  if (video?.removed !== 0) {
    throw notFound("video");
  }
  // Threads are one level deep: a reply to a reply joins its thread.
  const parent = input.parentId ? await findComment(sql, input.parentId) : undefined;
  const root = parent?.parentId ? await findComment(sql, parent.parentId) : parent;

  // An answer to a team-only reply stays with the team, unless it says otherwise.
  const internal = Number(input.internal ?? parent?.internal === 1);
  if (internal && !input.parentId) {
    throw new InputError(
      "internal belongs to a reply. The team's own threads are hidden unless shownToAll is set",
    );
  }
  if (input.assigneeId && input.parentId) {
    throw new InputError("assigneeId belongs to a thread, not a reply");
  }

  const readAttachments = () => attachmentsColumn(sql, uploadedTo, author, input.attachmentIds);
  const earlier = await findComment(sql, id);
  // A retry may change a thread's time. Through a copy or a reply, that would move the still of a hidden version.
  const isRetry =
    earlier?.videoId === videoId &&
    isBy(earlier, author) &&
    earlier.internal === internal &&
    !earlier.copiedFrom &&
    !(input.parentId && !earlier.parentId);
  if (earlier && !isRetry) {
    throw new ApiError(409, "idTaken", "Another comment already has that id.");
  }
  if (earlier) {
    // A retry. Its author never learned that the first try arrived, and may have reworked it since.
    const content = earlier.deleted ? {} : { text, attachments: await readAttachments() };
    const reworked = Object.entries(
      earlier.parentId ? content : { ...content, ...momentColumns(video, input) },
    ).filter(([column, value]) => earlier[column as keyof CommentRow] !== value);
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
    ...(root ? replyColumns(root) : momentColumns(video, input)),
    ...(root ? { number: null, series: null } : await nextNumber(sql, video, author.linkId)),
    ...{ internal, assigneeId: null, mentions: null, places: null, ...(await peopleColumns(change, input)) },
    ...{ resolved: 0, shownToAll: Number(!root && input.shownToAll === true), deleted: 0 },
    ...{ version: 1, createdAt: now, editedAt: null, copiedFrom: null, attachments: await readAttachments() },
  };
  await sql.insertInto("comments").values(row).execute();
  await recordNumbers(sql, [row]);
  await holdAttachments(sql, [row]);
  publishComment(change, row, root ?? row, memberId);
  await (!root && requestMapToNewest(change, video));
  change.record({ type: "comment.created", videoId, commentId: id, actorId: author.authorId ?? memberId });
  // A reply brings a deleted comment back into view, as the empty head of its thread.
  const shown = root?.deleted && !internal ? [root, row] : [row];
  await recordChanges(
    change,
    shown.map((comment) => [comment, root ?? row]),
  );
  return row;
}
