import { markReadUpTo } from "@reelpass/client/store/activity.ts";
import type { Activity, Video } from "@reelpass/client/store/database.ts";
import { commentIdOf } from "@reelpass/client/store/sign-activity.ts";
import type { Thread } from "@reelpass/shared/comments";
import { useEffect, useMemo, useState } from "react";
import type { ShownComment } from "../review/context/review-context.ts";
import { useVideoUnread } from "../workspace/use-unread.ts";

type Threads = Thread<ShownComment>[];

/**
 * Picks the activity that a version's page shows: all of its own, and what was written in the earlier threads that it
 * lists. A verdict is read with the comments that led to it, since the Inbox has them in one line.
 */
export function shownActivity(unread: Activity[], videoId: string, threads: Threads): Activity[] {
  const listed = new Set(threads.flatMap(({ id, replies }) => [id, ...replies.map((reply) => reply.id)]));
  const isListed = (item: Activity) => listed.has(commentIdOf(item) ?? "");
  const videoIds = new Set(unread.filter(isListed).map((item) => item.videoId));
  return unread.filter(
    (item) =>
      item.videoId === videoId || isListed(item) || (item.kind === "verdict" && videoIds.has(item.videoId)),
  );
}

/** Clears the unread marks of what the page shows while someone is looking, and marks those comments as new. */
export function useJustRead(videoId: string, versions: Video[], threads: Threads | undefined) {
  const unread = useVideoUnread([...new Set([videoId, ...versions.map(({ id }) => id)])]);
  const shown = useMemo(() => shownActivity(unread, videoId, threads ?? []), [unread, videoId, threads]);
  const [justRead, setJustRead] = useState<ReadonlySet<string>>(new Set());
  useEffect(() => {
    function readIfInSight(): void {
      if (shown.length > 0 && !document.hidden) {
        setJustRead((before) => new Set([...before, ...shown.map(({ id }) => id)]));
        void markReadUpTo(shown);
      }
    }
    readIfInSight();
    document.addEventListener("visibilitychange", readIfInSight);
    return () => document.removeEventListener("visibilitychange", readIfInSight);
  }, [shown]);
  return useMemo(() => {
    const marked = <Item extends ShownComment>(item: Item) => ({ ...item, isNew: justRead.has(item.id) });
    return threads?.map((thread) => ({ ...marked(thread), replies: thread.replies.map(marked) }));
  }, [threads, justRead]);
}
