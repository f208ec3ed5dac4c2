import type { Thread } from "@reelpass/shared/comments";
import type { ShownComment } from "@reelpass/ui/review/context/review-context.ts";
import { useEffect, useMemo, useReducer } from "react";
import { threadsToCheck } from "./threads-to-check.ts";
import { type Answer, isSettled, keyOf, reduceWalk, tally } from "./walk.ts";
import { loadAccepted, loadWalk, storeAccepted, storeWalk } from "./walk-storage.ts";

/** In milliseconds. Longer than a double tap, and shorter than it takes to read a comment. */
const SETTLING_TIME = 450;

interface WalkNeeds {
  token: string;
  videoId: string;
  /** Absent unless the earlier threads are among them. */
  threads: Thread<ShownComment>[] | undefined;
  /** Whether a walk that was open before a reload must give way to the list. */
  startsClosed: boolean;
}

/** Holds a version's walk-through, and keeps it in step with the threads and the browser's storage. */
export function useWalk({ token, videoId, threads, startsClosed }: WalkNeeds) {
  const [walk, dispatch] = useReducer(reduceWalk, undefined, () => {
    const stored = loadWalk(token, videoId);
    return startsClosed ? reduceWalk(stored, { type: "left" }) : stored;
  });
  // An answer changes what is stored as accepted.
  const { all, accepted, unchecked, offered, hasOwn } = useMemo(
    () => threadsToCheck(threads ?? [], loadAccepted(token)),
    [threads, token, walk.answers],
  );
  const byKey = useMemo(() => new Map(all.map((thread) => [keyOf(thread), thread])), [all]);
  const isLoaded = threads !== undefined;
  useEffect(() => {
    if (isLoaded) {
      dispatch({ type: "threadsChanged", keys: [...byKey.keys()], accepted: accepted.map(keyOf) });
    }
  }, [isLoaded, byKey, accepted]);

  const hasThreads = all.length > 0;
  useEffect(() => {
    if (hasThreads) {
      storeWalk(token, videoId, walk);
    }
  }, [token, videoId, walk, hasThreads]);

  const isSettling = walk.isOpen && isLoaded && !isSettled(walk);
  const currentKey = walk.order[walk.at];
  // Each step waits the whole time.
  useEffect(() => {
    const timer = isSettling ? setTimeout(dispatch, SETTLING_TIME, { type: "settled" }) : undefined;
    return () => clearTimeout(timer);
  }, [isSettling, currentKey]);

  const keys = new Set([...walk.order, ...offered.map(keyOf)]);
  /** What the walk holds once it starts. */
  const planned = [...keys].flatMap((key) => byKey.get(key) ?? []);
  const others = unchecked.filter((thread) => !keys.has(keyOf(thread)));
  const left = tally({ ...walk, order: planned.map(keyOf) }).skipped.length;
  return {
    walk,
    dispatch,
    byKey,
    hasOwn,
    planned,
    /** How many of the planned threads have no answer yet. */
    left,
    /** How many of the link's threads the walk leaves out, because they were written in other browsers. */
    otherCount: others.length,
    isOffered: left > 0 && !walk.isDismissed,
    canStart: !walk.isOpen && planned.length + others.length > 0,
    start(withOthers = planned.length === 0): void {
      dispatch({ type: "started", keys: (withOthers ? unchecked : offered).map(keyOf) });
    },
    /** Records an answer and moves on, once its reply, if it has one, is safe in the outbox. */
    async record(thread: ShownComment, answer: Answer, reply?: Promise<unknown>): Promise<void> {
      storeAccepted(token, keyOf(thread), answer === "good");
      if (reply) {
        await reply;
      }
      dispatch({ type: "answered", key: keyOf(thread), answer });
    },
  };
}

export type Walking = ReturnType<typeof useWalk>;
