// The Inbox, notifications and search lead to a comment on the newest version that shows it.
import type { Comment } from "@reelpass/shared/comments";
import { earlierThreads, mapsNeeded } from "@reelpass/shared/rounds/earlier-threads";
import type { Place } from "@reelpass/shared/rounds/place";
import { FITNESS, stackIdOf } from "@reelpass/shared/stacks";
import { type LocalComment, withWaitingChanges } from "./comments.ts";
import { readCutMaps } from "./cut-maps.ts";
import { db, isListed } from "./database.ts";
import { requireSession } from "./session.ts";
import { toVideoState } from "./sharing.ts";
import { readStack } from "./stacks.ts";

export interface WhereShown {
  videoId: string;
  version: number;
  place: Place;
}

/**
 * Finds the place of a comment's thread on its stack's newest playable version. Undefined if the thread is not an
 * earlier one there, or a copy stands in for it. Reads only that thread and its copies.
 */
export async function readWhereShown(commentId: string | undefined): Promise<WhereShown | undefined> {
  const comment = commentId ? await db.comments.get(commentId) : undefined;
  const root = comment?.parentId ? await db.comments.get(comment.parentId) : comment;
  const holder = root && (await db.videos.get([root.teamId, root.videoId]));
  if (!root || !isListed(holder)) {
    return undefined;
  }
  const stack = await readStack(root.teamId, stackIdOf(holder));
  const version = stack.findLastIndex((video) => toVideoState(video).fitness === FITNESS.whole) + 1;
  const newest = stack[version - 1];
  if (!newest || version === 1) {
    return undefined;
  }
  const session = await requireSession();
  const copies = await db.comments
    .where("copiedFrom.commentId")
    .equals(root.copiedFrom?.commentId ?? root.id)
    .toArray();
  const waiting = await db.commentOutbox.where({ videoId: root.videoId }).toArray();
  const family = withWaitingChanges(
    [root, ...copies],
    waiting.filter((item) => item.commentId === root.id),
    session,
  );
  const versions = stack.slice(0, version).map(({ id }, index) => ({
    videoId: id,
    version: index + 1,
    threads: family
      .filter(({ videoId }) => videoId === id)
      .map((thread) => ({ ...thread, isMine: false, replies: [] })),
  }));
  const needed = mapsNeeded(versions);
  const maps = await readCutMaps(
    stack.filter(({ id }) => needed.includes(id)),
    newest,
    session,
  );
  const [shown] = earlierThreads<LocalComment & Comment>(versions, (videoId) => maps.get(videoId));
  return shown?.id === root.id ? { videoId: newest.id, version, place: shown.place } : undefined;
}
