import type { SharedVideo } from "@reelpass/shared/api";
import type { Thread } from "@reelpass/shared/comments";
import { useEffect, useState } from "react";
import type { Access } from "./access.ts";
import { followComments } from "./follow-comments.ts";
import type { AskAsGuest } from "./guest.ts";
import { guestKey } from "./guest.ts";
import { openLiveSocket } from "./live-socket.ts";

/** The link's threads, and the socket that keeps them and the video's state current. */
export function useLiveReview(access: Access, ask: AskAsGuest, grantToken: string, video: SharedVideo) {
  const [threads, setThreads] = useState<Thread[]>();
  const [comments, setComments] = useState<ReturnType<typeof followComments>>();

  useEffect(() => {
    const following = followComments(ask, setThreads);
    setComments(following);
    const socket = openLiveSocket({
      grantToken,
      guestKey: guestKey(),
      onClose: access.stopListening,
      onMessage(message) {
        if (message.type === "video") {
          access.hear(grantToken, message.video);
        } else if (message.type === "comments") {
          following.hear(message);
        }
      },
    });
    return () => {
      following.stop();
      socket.close();
    };
  }, [access, ask, grantToken]);

  // With no socket, this is how the page learns of changes: each poll brings the version.
  const version = video.comments === "off" ? undefined : video.commentsVersion;
  useEffect(() => {
    if (version !== undefined) {
      void comments?.catchUp();
    }
  }, [comments, version]);

  return { threads, catchUp: comments?.catchUp };
}
