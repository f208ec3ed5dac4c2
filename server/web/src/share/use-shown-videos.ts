import type { ShownVideo } from "@reelpass/shared/api";
import type { LiveMessage } from "@reelpass/shared/live";
import { applyVideoChanges } from "@reelpass/shared/video-changes";
import { useCallback, useEffect, useRef, useState } from "react";
import { ask } from "../server-url.ts";

const POLL_INTERVAL = 1500;
/** A poll fetches the whole list, so a long one is polled less often: 5,000 videos about once a minute. */
const POLL_DELAY_PER_VIDEO = 10;

/** Loads all of a collection's videos: pushed over the socket, or polled while there is none. */
export function useShownVideos(grantToken: string, isCollection: boolean) {
  const [videos, setVideos] = useState<ShownVideo[]>();
  const [hasSocket, setHasSocket] = useState(false);
  useEffect(() => {
    let isAsking = isCollection && !hasSocket;
    let timer: ReturnType<typeof setTimeout>;
    async function poll(): Promise<void> {
      // The list on show stays through a failure. The page's own check notices if access has ended.
      const list = await ask("GET", "/grant/videos", { token: grantToken }).catch(() => undefined);
      if (isAsking) {
        setVideos((before) => list ?? before);
        timer = setTimeout(poll, POLL_INTERVAL + POLL_DELAY_PER_VIDEO * (list?.length ?? 0));
      }
    }
    timer = setTimeout(() => isAsking && poll(), POLL_INTERVAL);
    return () => {
      isAsking = false;
      clearTimeout(timer);
    };
  }, [grantToken, isCollection, hasSocket]);
  // Changes apply to the socket's own list, which a late poll must not replace.
  const pushed = useRef<ShownVideo[]>([]);
  const applyPush = useCallback((message: LiveMessage) => {
    if (message.type === "videos" || message.type === "videoChanges") {
      pushed.current =
        message.type === "videos" ? message.videos : applyVideoChanges(pushed.current, message);
      setVideos(pushed.current);
      setHasSocket(true);
    }
  }, []);
  return { videos, applyPush, resumePolling: useCallback(() => setHasSocket(false), []) };
}
