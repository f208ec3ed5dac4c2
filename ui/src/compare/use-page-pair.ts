import type { Page } from "@reelpass/shared/api";
import { useEffect, useEffectEvent, useState } from "react";
import { words } from "../messages/words.ts";
import type { ComparisonProps } from "./comparison.ts";

export type PagePair = readonly [Page[], Page[]];

/** Loads the pages of both versions. Undefined meanwhile. */
export function usePagePair({ leftId, rightId, load, numberOf }: ComparisonProps) {
  const [opened, setOpened] = useState<{ pair: PagePair } | { problem: string; retry(): void }>();
  const [attempt, setAttempt] = useState(0);
  const pagesOf = useEffectEvent(async (videoId: string) => {
    const { pages } = (await load(videoId)).playback;
    if (!pages?.length) {
      throw new Error(words.pages.notReady(words.versions.name(numberOf(videoId))));
    }
    return pages;
  });
  useEffect(() => {
    let isWanted = true;
    Promise.all([pagesOf(leftId), pagesOf(rightId)]).then(
      (pair) => isWanted && setOpened({ pair }),
      (error: Error) =>
        isWanted && setOpened({ problem: error.message, retry: () => setAttempt(attempt + 1) }),
    );
    return () => {
      isWanted = false;
      setOpened(undefined);
    };
  }, [leftId, rightId, attempt]);
  return opened;
}
