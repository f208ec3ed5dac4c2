import type { MediaState } from "@reelpass/shared/api";
import type { Kind } from "@reelpass/shared/kinds";
import { useEffect, useEffectEvent, useRef } from "react";
import { clockFor } from "../../player/clock-for.ts";
import type { Playable } from "../../player/playable.ts";
import { useJoined } from "./joined.ts";

export interface PagePlayer extends Partial<Pick<MediaState, "frameRate" | "duration" | "startTimecode">> {
  videoId: string;
  kind?: Kind;
  /** Absent while there is nothing to play. */
  media: Playable | undefined;
}

export interface SessionPage {
  /** Absent on a page with no player, and in Compare. */
  player?: PagePlayer;
  /** Given while the page shows something that is not shared, such as Compare. Closes it. */
  closeDetour?(): void;
}

/** Gives the page's player to the session. Opening a detour counts as looking around, and following closes it. */
export function usePageInSession({ player, closeDetour }: SessionPage): void {
  const { session, view } = useJoined();
  const { videoId, kind, media, frameRate, duration, startTimecode } = player ?? {};
  useEffect(() => {
    if (videoId && media) {
      return session.attach({
        videoId,
        media,
        clock: clockFor(kind, { frameRate, duration, startTimecode }),
      });
    }
  }, [session, videoId, kind, media, frameRate, duration, startTimecode]);

  const isOnDetour = closeDetour !== undefined;
  const isFollowing = view.mode === "following" && view.connection === "open";
  const wasOnDetour = useRef(isOnDetour);
  const close = useEffectEvent(() => closeDetour?.());
  useEffect(() => {
    if (isOnDetour && !wasOnDetour.current) {
      session.lookAround();
    } else if (isOnDetour && isFollowing) {
      close();
    }
    wasOnDetour.current = isOnDetour;
  }, [session, isOnDetour, isFollowing]);
}
