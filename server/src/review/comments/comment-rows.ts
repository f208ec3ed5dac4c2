import type { TeamComment } from "@reelpass/shared/comments";
import type { CommentRow } from "../../platform/db/comment-tables.ts";
import { inBatches } from "../../platform/db/in-batches.ts";
import type { Sql } from "../../platform/db/tables.ts";
import type { TeamChange } from "../../platform/db/team/change-team.ts";
import { type Root, recordChanges } from "./audiences.ts";
import { attachmentsOf, replaceAttachments } from "./comment-attachments.ts";

export const ERASED = { deleted: 1, text: "", drawing: null, mentions: null, attachments: null } as const;

/** Guests never get these columns, so a change to them alone must not move a guest's cursor. */
const TEAM_COLUMNS: string[] = ["assigneeId", "mentions", "places"] satisfies (keyof CommentRow)[];

export function toTeamComment({
  teamId: _,
  guestHash,
  drawing,
  resolved,
  shownToAll,
  deleted,
  copiedFrom,
  authorEmail,
  internal,
  general,
  page,
  number,
  series,
  assigneeId,
  mentions,
  attachments,
  places,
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
    ...(internal === 1 && { internal: true }),
    ...(general === 1 && { general: true }),
    ...(page && { page }),
    ...(number && series && { number, series }),
    ...(assigneeId && { assigneeId }),
    ...(mentions && { mentions: JSON.parse(mentions) }),
    ...(places && { places: JSON.parse(places) }),
    ...(attachments && { attachments: attachmentsOf({ ...plain, attachments }) }),
  };
}

/** Sends a comment to the team's devices. `memberId` is set for a member who wrote it as a guest. */
export function publishComment(change: TeamChange, row: CommentRow, root: Root, memberId?: string): void {
  change.publish({ kind: row.internal ? "internalReply" : "comment", ...toTeamComment(row), memberId });
  // An older extension knows only `comment`. It can show the reply truthfully while the whole thread is the team's.
  if (row.internal && !root.linkId) {
    change.publish({ kind: "comment", ...toTeamComment(root.shownToAll ? { ...row, ...ERASED } : row) });
  }
}

export function findComment(sql: Sql, id: string): Promise<CommentRow | undefined> {
  return sql.selectFrom("comments").selectAll().where("id", "=", id).executeTakeFirst();
}

/** Lists the comments whose columns have all of these values, oldest first. */
export function findComments(sql: Sql, values: Partial<CommentRow>): Promise<CommentRow[]> {
  return sql
    .selectFrom("comments")
    .selectAll()
    .where((comment) => comment.and(values))
    .orderBy("createdAt")
    .orderBy("id")
    .execute();
}

/** Applies the same change to each comment, and publishes it to the team and to the guests who see them. */
export async function updateComments(
  change: TeamChange,
  rows: CommentRow[],
  changes: Partial<CommentRow>,
): Promise<void> {
  const { sql } = change;
  const changesForGuests = (row: CommentRow) =>
    Object.entries(changes).some(
      ([column, value]) => !TEAM_COLUMNS.includes(column) && row[column as keyof CommentRow] !== value,
    );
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
    const rootOf = (row: CommentRow) => rootsById.get(row.parentId ?? row.id) ?? row;
    await sql
      .updateTable("comments")
      .set((column) => ({ ...changes, version: column("version", "+", 1) }))
      .where("id", "in", ids)
      .execute();
    const { attachments } = changes;
    if (attachments !== undefined) {
      const differing = batch.filter((row) => row.attachments !== attachments);
      await replaceAttachments(change, differing, attachments);
    }
    await recordChanges(
      change,
      batch.filter(changesForGuests).map((row) => [row, rootOf(row)]),
    );
    for (const row of batch) {
      publishComment(change, { ...row, ...changes, version: row.version + 1 }, rootOf(row));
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
  if (after.shownToAll !== before.shownToAll) {
    const replies = await findComments(change.sql, { parentId: after.id });
    const revealed = after.shownToAll ? [after, ...replies] : [];
    await recordChanges(
      change,
      revealed.map((row) => [row, after]),
    );
    for (const reply of replies.filter(({ internal }) => internal)) {
      publishComment(change, reply, after);
    }
  }
  return after;
}
