import type { Thread } from "@reelpass/shared/comments";
import { useCallback, useEffect, useEffectEvent, useRef, useState } from "react";
import { positionOf } from "../../player/pager.ts";
import type { Transport } from "../../player/transport.ts";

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
  /** `revealCount` rises with each request, so that the list scrolls back to a comment that is already selected. */
  const [{ selectedId, revealCount }, setSelection] = useState<{ selectedId?: string; revealCount: number }>({
    revealCount: 0,
  });
  const reveal = useCallback(
    (id: string) => {
      setSelection((before) => ({ selectedId: id, revealCount: before.revealCount + 1 }));
      onReveal();
    },
    [onReveal],
  );
  const select = useCallback(
    (thread: Thread) => {
      reveal(thread.id);
      if (!thread.general) {
        transport?.goTo(positionOf(thread));
      }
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

  const asked = commentId
    ? threads.find((thread) => [thread, ...thread.replies].some(({ id }) => id === commentId))
    : undefined;
  // Read as an event, so that a place that arrives later does not select it again.
  const findAsked = useEffectEvent(() => asked);
  const askedId = asked?.id;
  useEffect(() => {
    const thread = askedId && findAsked();
    if (thread) {
      select(thread);
    }
  }, [askedId, select]);

  return { asked, selectedId, revealCount, reveal, select };
}
