import type { Playback, SharedVideo } from "@reelpass/shared/api";
import { parseMoment } from "@reelpass/shared/parse-moment";
import { withAddresses } from "@reelpass/shared/playback";
import { createClock } from "@reelpass/ui/player/clock.ts";
import { openEmbed } from "@reelpass/ui/player/open-embed.ts";
import { canOpen, isSameKind, openMedia } from "@reelpass/ui/player/open-media.ts";
import type { LoadStreamPlayer } from "@reelpass/ui/player/open-video.ts";
import type { OpenMedia } from "@reelpass/ui/player/playable.ts";
import { onThisHost, serverUrl } from "../server-url.ts";
import type { Access } from "./access.ts";

/** Keeps the player open for exactly as long as there is access, and remembers its position afterwards. */
export function startStage(access: Access, loadStreamPlayer: LoadStreamPlayer) {
  let source: OpenMedia | undefined;
  let position: number | undefined;
  let videoId: string | undefined;
  let stackId: string | undefined;

  function open(video: SharedVideo, playback: Playback): OpenMedia {
    const moment = parseMoment(new URLSearchParams(location.search).get("t") ?? "");
    const startAt = position ?? (moment && !playback.pages ? createClock(video).target(moment) : 0);
    const opened = video.embed
      ? openEmbed(serverUrl, video.embed, startAt)
      : openMedia(playback, startAt, loadStreamPlayer);
    // Refreshing access also sets the cookie that the video's requests need, should it have been lost.
    opened.media.addEventListener("retry", access.refresh);
    return opened;
  }

  function close(): void {
    position = source?.media.currentTime ?? position;
    source?.close();
    source = undefined;
  }

  function follow(): void {
    const state = access.getState();
    const video = state.screen === "video" ? state.video : undefined;
    if (state.screen === "collection" || (video && video.videoId !== videoId)) {
      // Another version opens at the same moment, unless this one was played to its end or withdrawn.
      const { currentTime = 0, duration = 0 } = source?.media ?? {};
      const isAlike = video && source && video.stackId === stackId && isSameKind(source, video);
      const moment = isAlike && (video.pages || currentTime !== duration) && currentTime;
      close();
      // The address's moment is for the video that the page opened on.
      position = videoId === undefined ? undefined : 0;
      if (moment) {
        position = video.pages
          ? moment
          : Math.min(moment, createClock(video).target(video.duration ?? moment));
      }
      videoId = video?.videoId ?? "";
      stackId = video?.stackId;
    }
    if (video && source && !isSameKind(source, video)) {
      // A file counts as a video until the server has recognised it.
      close();
    }
    if (video && (video.embed || canOpen(video))) {
      const playback = withAddresses(video, onThisHost);
      source?.selector?.update(playback);
      source ??= open(video, playback);
    } else {
      close();
    }
  }

  access.subscribe(follow);
  return {
    source: () => source,
    loadStreamPlayer,
    /** Call before the player is mounted anew. A provider's frame reloads when it is moved, and loses its place. */
    reopenEmbed(): void {
      if (source?.element instanceof HTMLIFrameElement) {
        close();
        follow();
      }
    },
  };
}

export type Stage = ReturnType<typeof startStage>;
