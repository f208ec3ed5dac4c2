import type { NewComment, TeamComment } from "@reelpass/shared/comments";
import { InputError } from "@reelpass/shared/fields";
import { newId } from "@reelpass/shared/ids";
import { LIMITS } from "@reelpass/shared/limits";
import type { CommentRow, Sql } from "../db/tables.ts";
import { ApiError, notFound } from "../http/api-error.ts";
import type { TeamChange } from "../teams/change-team.ts";

export type Author = Pick<CommentRow, "authorName" | "authorId" | "linkId" | "guestHash">;

export const ERASED = { deleted: 1, text: "", drawing: null } as const;

export function toTeamComment({
  teamId: _,
  guestHash,
  drawing,
  resolved,
  shownToAll,
  deleted,
  ...plain
}: CommentRow): TeamComment {
  return {
    ...plain,
    isGuest: guestHash !== null,
    drawing: drawing && JSON.parse(drawing),
    resolved: resolved === 1,
    shownToAll: shownToAll === 1,
    deleted: deleted === 1,
  };
}

export function findComment(sql: Sql, id: string): Promise<CommentRow | undefined> {
  return sql.selectFrom("comments").selectAll().where("id", "=", id).executeTakeFirst();
}

function isBy(row: CommentRow, author: Pick<Author, "authorId" | "guestHash">): boolean {
  return row.authorId === author.authorId && row.guestHash === author.guestHash;
}

/** Tells the team, and the share pages of just those links that show the comment. */
async function announce({ sql, publish }: TeamChange, row: CommentRow, wasShownToAll = false): Promise<void> {
  publish({ kind: "comment", ...toTeamComment(row) });
  const root = (row.parentId && (await findComment(sql, row.parentId))) || row;
  const isForAll = (root.shownToAll || wasShownToAll) && (row === root || !row.linkId);
  const [table, id] = isForAll
    ? (["videos", row.videoId] as const)
    : (["links", row.linkId ?? root.linkId] as const);
  if (id) {
    await sql
      .updateTable(table)
      .set((column) => ({ commentsVersion: column("commentsVersion", "+", 1) }))
      .where("id", "=", id)
      .execute();
  }
}

export async function updateComment(
  change: TeamChange,
  before: CommentRow,
  changes: Partial<CommentRow>,
): Promise<CommentRow> {
  const columns = { ...changes, version: before.version + 1 };
  await change.sql.updateTable("comments").set(columns).where("id", "=", before.id).execute();
  const after = { ...before, ...columns };
  await announce(change, after, before.shownToAll === 1);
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

async function checkRoom(sql: Sql, videoId: string): Promise<void> {
  const { count } = await sql
    .selectFrom("comments")
    .select(({ fn }) => fn.countAll().as("count"))
    .where("videoId", "=", videoId)
    .where("deleted", "=", 0)
    .executeTakeFirstOrThrow();
  if (Number(count) >= LIMITS.commentsPerVideo) {
    throw new ApiError(409, "overLimit", `A video can have at most ${LIMITS.commentsPerVideo} comments.`);
  }
}

interface Posting {
  videoId: string;
  author: Author;
  input: NewComment;
  now: number;
  canSee(comment: CommentRow, root: CommentRow): boolean;
}

export async function postComment(
  change: TeamChange,
  { videoId, author, input, now, canSee }: Posting,
): Promise<CommentRow> {
  const { sql, teamId } = change;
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
  if (input.parentId && !(parent && root && root.videoId === videoId && canSee(parent, root))) {
    throw notFound("thread to reply to");
  }
  await checkRoom(sql, videoId);
  const row = {
    ...{ id, teamId, videoId, parentId: root?.id ?? null, ...author, text },
    ...momentOf(root ? { text, timestampSeconds: root.timestampSeconds } : input),
    ...{ resolved: 0, shownToAll: Number(!root && input.shownToAll === true), deleted: 0 },
    ...{ version: 1, createdAt: now, editedAt: null },
  };
  await sql.insertInto("comments").values(row).execute();
  await announce(change, row);
  return row;
}

/** Leaves no word of the videos' comments or verdicts, in their tables or among the facts. */
export async function eraseReviews({ sql, teamId }: TeamChange, videoIds: string[]): Promise<void> {
  for (const kind of ["comment", "verdict"] as const) {
    const ids = sql.selectFrom(`${kind}s`).select("id").where("videoId", "in", videoIds);
    await sql
      .deleteFrom("facts")
      .where("teamId", "=", teamId)
      .where("kind", "=", kind)
      .where("id", "in", ids)
      .execute();
    await sql.deleteFrom(`${kind}s`).where("videoId", "in", videoIds).execute();
  }
}
