// Comments are the server's facts. This device's changes wait in their own outbox, and are applied on reading.

import {
  type CommentEdit,
  type TeamComment,
  teamCommentInput,
  teamEditInput,
} from "@reelpass/shared/comments";
import { parseInput } from "@reelpass/shared/fields";
import { type CommentChange, db, type Session, type WaitingComment } from "./database.ts";
import { withRoom } from "./make-room.ts";
import { toWaitingFiles } from "./waiting-files.ts";

export type LocalComment = Omit<TeamComment, "version"> & { isWaiting?: boolean };

function withPlace(
  places: TeamComment["places"],
  { videoId, timestampSeconds }: NonNullable<CommentEdit["place"]>,
) {
  const { [videoId]: _replaced, ...others } = places ?? {};
  return timestampSeconds === undefined ? others : { ...others, [videoId]: timestampSeconds };
}

function afterChange(
  before: LocalComment | undefined,
  { change, commentId, videoId, files }: WaitingComment,
  { user }: Session,
): LocalComment | undefined {
  if (change.type === "post") {
    const { text, parentId = null, timestampSeconds = 0, endSeconds = null, drawing } = change.comment;
    const { general, page, internal, mentions, assigneeId, shownToAll = false } = change.comment;
    return {
      ...{
        id: commentId,
        videoId,
        parentId,
        text,
        timestampSeconds,
        endSeconds,
        drawing: drawing?.length ? drawing : null,
      },
      ...{ authorId: user.id, authorName: user.name, isGuest: false, linkId: null },
      ...{ general, page, internal, mentions, assigneeId: assigneeId ?? undefined },
      ...(files && { attachments: files.map((file) => ({ ...file, url: "" })) }),
      // The server's answer can arrive while a retry still waits, and a thread's number must not blink.
      ...{ number: before?.number, series: before?.series },
      ...{ resolved: false, shownToAll, deleted: false, createdAt: change.at, editedAt: null },
    };
  }
  if (change.type === "edit") {
    const { assigneeId = before?.assigneeId, place, ...edit } = change.edit;
    const editedAt = edit.text ? change.at : (before?.editedAt ?? null);
    const placed = place && { places: withPlace(before?.places, place) };
    return before && { ...before, ...edit, ...placed, assigneeId: assigneeId ?? undefined, editedAt };
  }
  return before && { ...before, deleted: true, text: "", drawing: null, attachments: undefined };
}

export function withWaitingChanges(
  stored: LocalComment[],
  changes: WaitingComment[],
  session: Session,
): LocalComment[] {
  const comments = new Map(stored.map((comment) => [comment.id, comment]));
  for (const waiting of changes) {
    const after = afterChange(comments.get(waiting.commentId), waiting, session);
    if (after) {
      comments.set(after.id, { ...after, isWaiting: true });
    }
  }
  return [...comments.values()];
}

export function readComments(videoId: string, session: Session): Promise<LocalComment[]> {
  return db.transaction("r", db.comments, db.commentOutbox, async () =>
    withWaitingChanges(
      await db.comments.where({ videoId }).toArray(),
      await db.commentOutbox.where({ videoId }).toArray(),
      session,
    ),
  );
}

const READ_AT_ONCE = 2000;

/** Reads all of a team's comments in batches, so that a large team neither blocks the page nor holds up a sync. */
export async function* readTeamComments(teamId: string, session: Session): AsyncGenerator<LocalComment[]> {
  const changedVideoIds = new Set(
    (await db.commentOutbox.where({ teamId }).toArray()).map(({ videoId }) => videoId),
  );
  for (const videoId of changedVideoIds) {
    yield await readComments(videoId, session);
  }
  for (let after: string | undefined = ""; after !== undefined; ) {
    const batch: (TeamComment & { teamId: string })[] = await db.comments
      .where("id")
      .above(after)
      .limit(READ_AT_ONCE)
      .toArray();
    yield batch.filter((comment) => comment.teamId === teamId && !changedVideoIds.has(comment.videoId));
    after = batch[READ_AT_ONCE - 1]?.id;
  }
}

function describe(change: CommentChange): string {
  if (change.type === "post") {
    return `Comment “${parseInput(teamCommentInput, change.comment).text}”`;
  }
  if (change.type === "copyForward") {
    return "Copy unresolved comments to a new version";
  }
  if (change.type === "deleteAllByGuest") {
    return "Delete all of a guest's comments";
  }
  if (change.type === "delete") {
    return "Delete a comment";
  }
  const { text, place } = parseInput(teamEditInput, change.edit);
  if (text) {
    return `Reword a comment to “${text}”`;
  }
  return place ? "Place a comment on a later version" : "Change a comment";
}

/** Validates a change and adds it to the outbox. The description holds the whole text, in case the server refuses it. */
export async function enqueueComment(
  teamId: string,
  videoId: string,
  commentId: string,
  change: CommentChange,
  attached: File[] = [],
): Promise<void> {
  const item = { teamId, videoId, commentId, change, description: describe(change) };
  if (attached.length === 0) {
    await withRoom(() => db.commentOutbox.add({ ...item }));
    return;
  }
  const { files, contents } = await toWaitingFiles(attached);
  await withRoom(() =>
    db.transaction("rw", db.commentOutbox, db.fileBytes, async () => {
      await db.fileBytes.bulkAdd(contents);
      await db.commentOutbox.add({ ...item, files });
    }),
  );
}

const commentWatchers = new Set<(videoIds: Set<string>) => void>();

/** Tells `watcher` whose comments this page or worker has stored. Returns a function that stops it. */
export function watchStoredComments(watcher: (videoIds: Set<string>) => void): () => void {
  commentWatchers.add(watcher);
  return () => void commentWatchers.delete(watcher);
}

/** Stores the newer version of each comment, since the socket and an HTTP response can arrive in either order. */
export async function storeComments(
  teamId: string,
  comments: TeamComment[],
): Promise<{ fresh: TeamComment[] }> {
  const stored = await db.comments.bulkGet(comments.map(({ id }) => id));
  const newer = comments.filter(({ version }, index) => version >= (stored[index]?.version ?? 0));
  await db.comments.bulkPut(newer.map((comment) => ({ ...comment, teamId })));
  for (const watcher of newer.length > 0 ? commentWatchers : []) {
    watcher(new Set(newer.map(({ videoId }) => videoId)));
  }
  return { fresh: comments.filter((_, index) => !stored[index]) };
}
