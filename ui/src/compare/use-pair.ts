import type { MediaState, Playback } from "@reelpass/shared/api";
import { useEffect, useEffectEvent, useRef, useState } from "react";
import { words } from "../messages/words.ts";
import { canWatch, type LoadStreamPlayer, openVideo } from "../player/open-video.ts";
import { Pair, type SideIndex } from "./pair.ts";

export interface ComparedVersion {
  video: Partial<MediaState>;
  /** The playback sources, with URLs that can be fetched as they are. */
  playback: Playback;
}

export interface Side {
  videoId: string;
  video: Partial<MediaState>;
  element: HTMLVideoElement;
}

export interface OpenPair {
  sides: readonly [Side, Side];
  pair: Pair;
}

interface PairNeeds {
  leftId: string;
  rightId: string;
  /** The side that leads at first, and whose time `startAt` is. */
  firstLead: SideIndex;
  startAt: number;
  numberOf(videoId: string): number;
  load(videoId: string): Promise<ComparedVersion>;
  loadStreamPlayer: LoadStreamPlayer;
}

/** Opens both versions, and keeps the playback position when either is changed. */
export function usePair({
  leftId,
  rightId,
  firstLead,
  startAt,
  numberOf,
  load,
  loadStreamPlayer,
}: PairNeeds) {
  const [opened, setOpened] = useState<OpenPair | { problem: string; retry(): void }>();
  const [attempt, setAttempt] = useState(0);
  const position = useRef(startAt);
  const labelOf = useEffectEvent((id: string) => words.versions.name(numberOf(id)));
  const start = useEffectEvent((pair: Pair) => pair.setLead(firstLead, position.current));
  useEffect(() => {
    const ended = new AbortController();
    const open = (videoId: string, { video, playback }: ComparedVersion): Side => {
      if (!canWatch(playback)) {
        throw new Error(words.versions.notPlayable(labelOf(videoId)));
      }
      const { element, close } = openVideo(playback, position.current, loadStreamPlayer);
      ended.signal.addEventListener("abort", close);
      return { videoId, video, element: element as HTMLVideoElement };
    };
    const retry = () => setAttempt(attempt + 1);
    let opening: { pair: Pair; side: SideIndex } | undefined;
    Promise.all([load(leftId), load(rightId)])
      .then(([left, right]) => {
        if (!ended.signal.aborted) {
          const sides = [open(leftId, left), open(rightId, right)] as const;
          const pair = new Pair(
            [sides[0].element, sides[1].element],
            [left.video.duration ?? 0, right.video.duration ?? 0],
          );
          start(pair);
          opening = { pair, side: pair.lead };
          setOpened({ sides, pair });
        }
      })
      .catch((error: Error) => ended.signal.aborted || setOpened({ problem: error.message, retry }));
    return () => {
      position.current = opening?.pair.timeOf(opening.side) ?? position.current;
      opening?.pair.close();
      ended.abort();
      setOpened(undefined);
    };
  }, [leftId, rightId, load, loadStreamPlayer, attempt]);
  return opened;
}
