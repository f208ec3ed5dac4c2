import type { Comment } from "@reelpass/shared/comments";
import { useCallback, useEffect, useLayoutEffect, useMemo, useRef, useSyncExternalStore } from "react";
import type { Clock } from "../../player/clock.ts";
import type { Playable } from "../../player/playable.ts";
import {
  type ComposerEvent,
  type ComposerState,
  openComposer,
  type Playhead,
  reduceComposer,
} from "./composer-state.ts";
import { toFrameOf } from "./draft.ts";
import { openStoredDraft } from "./stored-draft.ts";

/** Lives outside React, since keys that are typed after the box has gone must still reach the stored draft. */
function openStore(box: string) {
  let stored = openStoredDraft(box);
  const listeners = new Set<() => void>();
  let state = openComposer(stored.found);
  function show(next: ComposerState): void {
    state = next;
    for (const listener of listeners) {
      listener();
    }
  }
  return {
    read: () => state,
    subscribe(listener: () => void) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    idForSending: () => stored.idForSending(state.draft),
    /** Whether the draft that was found is among these comments: its page was closed before the answer came. */
    isAmong: (comments: Comment[]) =>
      comments.some(({ id, text }) => id === stored.foundId && text === state.draft.text.trim()),
    apply(event: ComposerEvent, playhead: Playhead): void {
      const { draft } = state;
      show(reduceComposer(state, event, playhead));
      if (event.type === "sent") {
        stored.remove();
      } else if (state.draft !== draft) {
        stored.save(state.draft);
      }
    },
    /** Reads the draft again, after something else has changed it. */
    reopen(): void {
      stored = openStoredDraft(box);
      show(openComposer(stored.found));
    },
  };
}

interface Player {
  media: Playable | undefined;
  clock: Clock;
  duration: number | null | undefined;
}

function playheadOf({ media, clock, duration }: Player): Playhead {
  return {
    now: media?.currentTime ?? 0,
    toFrame: toFrameOf(clock, duration),
    slack: clock.frameSeconds / 2,
    traits: clock.traits,
  };
}

/** Runs the composer's reducer against a player, and stores its draft. */
export function useComposer(
  box: string,
  media: Playable | undefined,
  clock: Clock,
  duration?: number | null,
) {
  const store = useMemo(() => openStore(box), [box]);
  const state = useSyncExternalStore(store.subscribe, store.read);
  const player = useRef({ media, clock, duration });
  useLayoutEffect(() => {
    player.current = { media, clock, duration };
  });
  const dispatch = useCallback(
    (event: ComposerEvent) => store.apply(event, playheadOf(player.current)),
    [store],
  );

  useEffect(() => {
    const ended = new AbortController();
    const { signal } = ended;
    // The event comes late, and a tool or a pin may have paused the video again by then.
    media?.addEventListener("play", () => media.paused || dispatch({ type: "played" }), { signal });
    media?.addEventListener("seeking", () => dispatch({ type: "sought" }), { signal });
    return () => ended.abort();
  }, [media, dispatch]);

  const { idForSending, isAmong, reopen } = store;
  return {
    ...state,
    dispatch,
    idForSending,
    isAmong,
    reopen,
    playhead: () => playheadOf({ media, clock, duration }),
  };
}

export type ComposerHandle = ReturnType<typeof useComposer>;
