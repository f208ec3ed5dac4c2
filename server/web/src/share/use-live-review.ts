import type { SharedVideo } from "@reelpass/shared/api";
import type { Thread } from "@reelpass/shared/comments";
import { useEffect, useState } from "react";
import type { Access } from "./access.ts";
import { followComments } from "./follow-comments.ts";
import type { AskAsGuest } from "./guest.ts";
import { guestKey } from "./guest-key.ts";
import { openLiveSocket } from "./live-socket.ts";
import { useShownVideos } from "./use-shown-videos.ts";

/** The link's threads, and the socket that keeps them and the video's state current. */
export function useLiveReview(access: Access, ask: AskAsGuest, grantToken: string, video: SharedVideo) {
  const [threads, setThreads] = useState<Thread[]>();
  const { videoId } = video;
  const list = useShownVideos(grantToken, video.collectionTitle !== null);
  const { applyPush: applyVideos, resumePolling: resumeListPolling } = list;
  const [comments, setComments] = useState<ReturnType<typeof followComments>>();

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
  }, [access, ask, grantToken, videoId, applyVideos, resumeListPolling]);

  // With no socket, this is how the page learns of changes: each poll brings the version.
  const version = video.comments === "off" ? undefined : video.commentsVersion;
  useEffect(() => {
    if (version !== undefined) {
      void comments?.catchUp();
    }
  }, [comments, version]);

  return { threads, videos: list.videos, catchUp: comments?.catchUp, untilShown: comments?.untilShown };
}
