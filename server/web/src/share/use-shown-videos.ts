import type { ShownVideo } from "@reelpass/shared/api";
import { useCallback, useEffect, useState } from "react";
import { ask } from "../server-url.ts";

const POLL_INTERVAL = 1500;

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
        timer = setTimeout(poll, POLL_INTERVAL);
      }
    }
    timer = setTimeout(() => isAsking && poll(), POLL_INTERVAL);
    return () => {
      isAsking = false;
      clearTimeout(timer);
    };
  }, [grantToken, isCollection, hasSocket]);
  const applyPush = useCallback((list: ShownVideo[]) => {
    setVideos(list);
    setHasSocket(true);
  }, []);
  return { videos, applyPush, resumePolling: useCallback(() => setHasSocket(false), []) };
}
