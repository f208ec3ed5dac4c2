import type { Thread } from "@reelpass/shared/comments";
import { useCallback, useEffect, useRef, useState } from "react";
import type { Transport } from "../player/transport.ts";

interface SelectionOptions {
  threads: Thread[];
  transport: Transport | undefined;
  commentId: string | undefined;
  startAt: number | undefined;
  /** Must stay the same function. */
  onReveal(): void;
}

/** Holds the selected comment, and goes to the comment or the moment that the page was opened at. */
export function useSelection({ threads, transport, commentId, startAt, onReveal }: SelectionOptions) {
  const [selectedId, setSelectedId] = useState<string>();
  const reveal = useCallback(
    (id: string) => {
      setSelectedId(id);
      onReveal();
    },
    [onReveal],
  );
  const select = useCallback(
    (thread: Thread) => {
      reveal(thread.id);
      transport?.goTo(thread.timestampSeconds);
    },
    [reveal, transport],
  );

  // Once for each value: a player that is reopened later keeps its own position.
  const started = useRef(0);
  useEffect(() => {
    if (transport && startAt !== undefined && startAt !== started.current) {
      started.current = startAt;
      transport.goTo(startAt);
    }
  }, [startAt, transport]);

  const asked =
    commentId && threads.find((thread) => [thread, ...thread.replies].some(({ id }) => id === commentId));
  const { id: askedId, timestampSeconds: askedTime = 0 } = asked || {};
  useEffect(() => {
    if (askedId) {
      reveal(askedId);
      transport?.goTo(askedTime);
    }
  }, [askedId, askedTime, reveal, transport]);

  return { selectedId, reveal, select };
}
