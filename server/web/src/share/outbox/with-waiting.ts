import type { Thread } from "@reelpass/shared/comments";
import { toThreads } from "@reelpass/shared/threads";
import type { ShownComment } from "@reelpass/ui/review/context/review-context.ts";
import type { Entry } from "./outbox-entries.ts";

type WaitingComment = ShownComment & { files?: File[] };

function afterChange(
  before: WaitingComment | undefined,
  { id, change, queuedAt }: Entry,
  files: File[] | undefined,
): WaitingComment | undefined {
  if (change.type === "tick") {
    return before && { ...before, resolved: change.resolved };
  }
  if (change.type === "delete") {
    return before && { ...before, deleted: true, text: "", drawing: null, attachments: undefined };
  }
  const text = (change.type === "post" ? change.comment.text : change.text).trim();
  if (before || change.type === "edit") {
    // The socket can deliver a comment whose request was never answered.
    return before && (before.deleted || before.text === text ? before : { ...before, text, isWaiting: true });
  }
  const {
    authorName,
    parentId = null,
    timestampSeconds = 0,
    endSeconds = null,
    drawing,
    general,
    page,
  } = change.comment;
  return {
    ...{ id, parentId, authorName, text, files, general, page, timestampSeconds, endSeconds },
    ...{ drawing: drawing?.length ? drawing : null, isGuest: true, isMine: true, isWaiting: true },
    ...{ resolved: false, shownToAll: false, deleted: false, createdAt: queuedAt, editedAt: null },
  };
}

/** Lays a guest's waiting changes over the threads that the server has sent. */
export function withWaiting(
  threads: Thread<ShownComment>[],
  waiting: Entry[],
  filesOf: (id: string) => File[] | undefined,
): Thread<ShownComment>[] {
  const comments = new Map<string, ShownComment>(
    threads.flatMap((thread) => [thread, ...thread.replies]).map((comment) => [comment.id, comment]),
  );
  for (const entry of waiting) {
    const id = entry.change.type === "tick" ? entry.change.threadId : entry.id;
    const after = afterChange(comments.get(id), entry, filesOf(id));
    if (after) {
      comments.set(id, after);
    }
  }
  return toThreads([...comments.values()]);
}
