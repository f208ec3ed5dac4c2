import { useCallback, useEffect, useRef, useState } from "react";
import type { FoundVideo } from "../../capture/find-videos.ts";
import { isFilm } from "../../capture/main-video.ts";
import { type WatchedPage, watchTab } from "../../capture/watch-tab.ts";
import { chooseVideo, type Interest } from "./choose-video.ts";

/** Follows the active tab, and the video on it that the user means. Each tab keeps its own choice. */
export function useWatchedPage() {
  const [page, setPage] = useState<WatchedPage>();
  const [interests, setInterests] = useState<Record<number, Interest>>({});
  const watcher = useRef<ReturnType<typeof watchTab>>(undefined);

  useEffect(() => {
    let latest: WatchedPage | undefined;
    watcher.current = watchTab({
      onPage(next) {
        latest = next;
        setPage(next);
      },
      onPlay(elementId) {
        const played = latest?.videos.find((video) => video.elementId === elementId && isFilm(video));
        // The box must not change videos under someone's fingers.
        const isTyping = document.hasFocus() && document.activeElement instanceof HTMLTextAreaElement;
        if (played && !isTyping) {
          setInterests((before) => ({ ...before, [played.tabFrame.tabId]: { elementId } }));
        }
      },
    });
    return watcher.current.stop;
  }, []);

  return {
    page,
    found: page && chooseVideo(page.videos, interests[page.tabId] ?? {}),
    pick: ({ id: videoId, elementId, tabFrame }: FoundVideo) =>
      setInterests((before) => ({ ...before, [tabFrame.tabId]: { videoId, elementId } })),
    searchAgain: useCallback(() => watcher.current?.invalidate(), []),
  };
}
