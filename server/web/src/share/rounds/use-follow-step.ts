import type { Thread } from "@reelpass/shared/comments";
import type { Playable } from "@reelpass/ui/player/playable.ts";
import { useEffect, useRef } from "react";
import type { Walking } from "./use-walk.ts";
import { keyOf } from "./walk.ts";

interface StepNeeds {
  thread: Thread | undefined;
  walking: Walking;
  media: Playable | undefined;
  selectedId: string | undefined;
  select(thread: Thread): void;
}

/** Takes the player to each step's place, and the walk to a comment whose marker is pressed. */
export function useFollowStep({
  thread,
  walking: { byKey, dispatch },
  media,
  selectedId,
  select,
}: StepNeeds): void {
  const shownId = useRef<string>(undefined);
  // A reply or a tick must not move the player.
  useEffect(() => {
    // A place that arrives late does not interrupt playback.
    if (thread && (thread.id !== shownId.current || media?.paused)) {
      select(thread);
    }
    shownId.current = thread?.id;
  }, [thread?.id, thread?.timestampSeconds, select]);

  const lastSelectedId = useRef(selectedId);
  useEffect(() => {
    if (selectedId !== lastSelectedId.current) {
      lastSelectedId.current = selectedId;
      const picked = [...byKey.values()].find(({ id }) => id === selectedId);
      if (picked && picked.id !== shownId.current) {
        dispatch({ type: "wentTo", key: keyOf(picked) });
      }
    }
  }, [selectedId, byKey, dispatch]);
}
