import type { Playback, SharedVideo } from "@reelpass/shared/api";
import { parseMoment } from "@reelpass/shared/parse-moment";
import { withAddresses } from "@reelpass/shared/playback";
import { createClock } from "@reelpass/ui/player/clock.ts";
import { openEmbed } from "@reelpass/ui/player/open-embed.ts";
import { canWatch, type LoadStreamPlayer, openVideo } from "@reelpass/ui/player/open-video.ts";

import type { OpenMedia } from "@reelpass/ui/player/playable.ts";
import { onThisHost, serverUrl } from "../server-url.ts";
import type { Access } from "./access.ts";

/** Keeps the player open for exactly as long as there is access, and remembers its position afterwards. */
export function startStage(access: Access, loadStreamPlayer: LoadStreamPlayer) {
  let source: OpenMedia | undefined;
  let position: number | undefined;
  let videoId: string | undefined;

  function open(video: SharedVideo, playback: Playback): OpenMedia {
    const moment = parseMoment(new URLSearchParams(location.search).get("t") ?? "");
    const startAt = position ?? (moment ? createClock(video).target(moment) : 0);
    const opened = video.embed
      ? openEmbed(serverUrl, video.embed, startAt)
      : openVideo(playback, startAt, loadStreamPlayer);
    // Refreshing access also sets the cookie that the video's requests need, should it have been lost.
    opened.media.addEventListener("retry", access.refresh);
    return opened;
  }

  access.subscribe(() => {
    const state = access.getState();
    if (state.screen === "collection" || (state.screen === "video" && state.video.videoId !== videoId)) {
      source?.close();
      source = undefined;
      // The address's moment is for the video that the page opened on.
      position = videoId === undefined ? undefined : 0;
      videoId = state.screen === "video" ? state.video.videoId : "";
    }
    if (state.screen === "video" && (state.video.embed || canWatch(state.video))) {
      const playback = withAddresses(state.video, onThisHost);
      source?.selector?.update(playback);
      source ??= open(state.video, playback);
    } else if (source) {
      position = source.media.currentTime;
      source.close();
      source = undefined;
    }
  });
  return { source: () => source, loadStreamPlayer };
}

export type Stage = ReturnType<typeof startStage>;
