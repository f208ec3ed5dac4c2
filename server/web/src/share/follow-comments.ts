import { CommentFeed } from "@reelpass/shared/comment-feed";
import type { CommentChanges, Thread } from "@reelpass/shared/comments";
import { toThreads } from "@reelpass/shared/threads";
import pLimit from "p-limit";
import type { AskAsGuest } from "./guest.ts";

const RETRY_DELAY = 3000;

/** Keeps the link's threads current, by applying pushed changes and fetching any that were missed. */
export function followComments(ask: AskAsGuest, onThreads: (threads: Thread[]) => void) {
  const feed = new CommentFeed();
  const runQueued = pLimit(1);
  let isLoaded = false;
  let isStopped = false;
  const awaited = new Set<() => void>();

  function show(): void {
    onThreads(toThreads([...feed.comments.values()]));
    for (const check of awaited) {
      check();
    }
  }

  async function fetchUntilCurrent(): Promise<void> {
    const before = feed.cursor;
    for (let more = true; more && !isStopped; ) {
      const page = await ask("GET", `/comments/changes?cursor=${feed.cursor}`);
      more = feed.apply(page) === "gap" || page.more;
    }
    if (!isStopped && (!isLoaded || feed.cursor !== before)) {
      isLoaded = true;
      show();
    }
  }

  /** Fetches missed changes, and retries until that succeeds. The current threads stay on screen meanwhile. */
  function catchUp(): Promise<unknown> {
    return runQueued(fetchUntilCurrent).catch(
      () => runQueued.pendingCount === 0 && setTimeout(catchUp, RETRY_DELAY),
    );
  }

  return {
    catchUp,
    /** Resolves when a comment's request is answered, or sooner if the socket delivers the comment first. */
    untilShown({ id, text }: { id: string; text: string }, sending: Promise<unknown>): Promise<unknown> {
      return new Promise((resolve, reject) => {
        const check = () => feed.comments.get(id)?.text === text.trim() && resolve(undefined);
        awaited.add(check);
        sending.then(resolve, reject).finally(() => awaited.delete(check));
      });
    },
    applyPush(page: CommentChanges): void {
      const outcome = isLoaded ? feed.apply(page) : "gap";
      if (outcome === "applied") {
        show();
      } else if (outcome === "gap" && runQueued.pendingCount === 0) {
        void catchUp();
      }
    },
    stop(): void {
      isStopped = true;
    },
  };
}
