import type { OpenMedia } from "@reelpass/ui/player/playable.ts";
import { useEffect, useMemo, useState } from "react";
import { connectPlayer } from "../../capture/connect-player.ts";
import type { FoundVideo } from "../../capture/find-videos.ts";
import type { PagePlayer } from "../../capture/page-player.ts";

/** Connects to a video's player on the page. If that lets go, it calls `onLost`, and tries again after the next search. */
export function usePagePlayer(found: FoundVideo, onLost: () => void): OpenMedia | undefined {
  const { elementId, tabFrame, source } = found;
  const { tabId, frameId } = tabFrame;
  const [media, setMedia] = useState<PagePlayer>();
  const [isLost, setIsLost] = useState(false);
  useEffect(() => setIsLost(false), [found]);
  useEffect(() => {
    if (!elementId || isLost) {
      return;
    }
    const disconnect = connectPlayer({ tabId, frameId }, elementId, (player) => {
      setMedia(player);
      if (!player) {
        setIsLost(true);
        onLost();
      }
    });
    return () => {
      disconnect();
      setMedia(undefined);
    };
  }, [tabId, frameId, elementId, isLost, onLost]);

  // YouTube's terms forbid laying anything over its player.
  const mustStayUncovered = source?.kind === "embed" && source.provider === "youtube";
  return useMemo(
    () => media && { media, element: document.createElement("div"), mustStayUncovered, close() {} },
    [media, mustStayUncovered],
  );
}
