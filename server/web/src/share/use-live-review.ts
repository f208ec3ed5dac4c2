import type { SharedVideo } from "@reelpass/shared/api";
import type { Thread } from "@reelpass/shared/comments";
import { withEarlier } from "@reelpass/ui/review/context/with-earlier.ts";
import { useCallback, useEffect, useMemo, useState } from "react";
import type { Access } from "./access.ts";
import { followComments } from "./follow-comments.ts";
import type { AskAsGuest } from "./guest.ts";
import { guestKey } from "./guest-key.ts";
import { useSetInvitation } from "./guest-together.tsx";
import { openLiveSocket } from "./live-socket.ts";
import { useEarlier } from "./use-earlier.ts";
import { useShownVideos } from "./use-shown-videos.ts";

/** The link's threads on this version and earlier ones, what has changed since, and the socket that keeps them and the video's state current. */
export function useLiveReview(access: Access, ask: AskAsGuest, grantToken: string, video: SharedVideo) {
  const [own, setThreads] = useState<Thread[]>();
  const { videoId } = video;
  const list = useShownVideos(grantToken, video.collectionTitle !== null);
  const { applyPush: applyVideos, resumePolling: resumeListPolling } = list;
  const [comments, setComments] = useState<ReturnType<typeof followComments>>();
  const earlier = useEarlier(ask, video);
  const { refresh: refreshEarlier, refreshThreads } = earlier;
  const setInvitation = useSetInvitation();

  useEffect(() => {
    const following = followComments(ask, setThreads);
    setComments(following);
    const socket = openLiveSocket({
      grantToken,
      guestKey: guestKey(),
      videoId,
      onClose() {
        access.resumePolling();
        resumeListPolling();
      },
      onMessage(message) {
        if (message.type === "video") {
          access.applyPush(grantToken, message.video);
        } else if (message.type === "comments") {
          following.applyPush(message);
        } else if (message.type === "earlier") {
          refreshEarlier();
        } else if (message.type === "together") {
          setInvitation(message.invitation);
        } else if (message.type === "notShown") {
          // Polling finds out what has happened to the video.
          access.resumePolling();
        } else {
          applyVideos(message);
        }
      },
    });
    return () => {
      following.stop();
      socket.close();
    };
  }, [access, ask, grantToken, videoId, applyVideos, resumeListPolling, refreshEarlier, setInvitation]);

  // With no socket, this is how the page learns of changes: each poll brings the version.
  const version = video.comments === "off" ? undefined : video.commentsVersion;
  useEffect(() => {
    if (version !== undefined) {
      void comments?.catchUp();
    }
  }, [comments, version]);

  // Shown together, or a reply's draft would seem to have lost its earlier thread.
  const threads = useMemo(
    () =>
      earlier.isLoading ? undefined : own && (earlier.threads ? withEarlier(own, earlier.threads) : own),
    [own, earlier.isLoading, earlier.threads],
  );
  const catchUp = useCallback(
    () => Promise.all([comments?.catchUp(), refreshThreads()]),
    [comments, refreshThreads],
  );

  return {
    threads,
    hasEarlier: threads !== undefined && earlier.threads !== undefined,
    changes: earlier.changes,
    videos: list.videos,
    catchUp,
    untilShown: comments?.untilShown,
  };
}
