import { createClock } from "@reelpass/ui/player/clock.ts";
import { openEmbed } from "@reelpass/ui/player/open-embed.ts";
import { openFile } from "@reelpass/ui/player/open-file.ts";
import type { OpenMedia } from "@reelpass/ui/player/playable.ts";
import { onThisHost, serverUrl } from "../server-url.ts";
import type { Access } from "./access.ts";

/** `?t=` takes seconds (`83.5`), a clock time (`1:23`) or units (`1m23s`). */
function parseMoment(text: string): number | undefined {
  const units = /^(?:(\d+)h)?(?:(\d+)m)?(?:(\d+(?:\.\d+)?)s?)?$/.exec(text)?.slice(1);
  const parts = (units ?? text.split(":")).map((part = "0") => Number(part));
  const seconds = parts.reduce((sum, part) => sum * 60 + part, 0);
  return seconds > 0 && Number.isFinite(seconds) ? seconds : undefined;
}

/** Holds the video for exactly as long as there is access to it, and its place for longer. */
export function startStage(access: Access) {
  let open: { address: string; source: OpenMedia } | undefined;
  let place: number | undefined;

  access.subscribe(() => {
    const state = access.getState();
    const video = state.screen === "video" ? state.video : undefined;
    const address = video?.playbackUrl ?? video?.embed?.id;
    if (open && open.address !== address) {
      place = open.source.media.currentTime;
      open.source.close();
      open = undefined;
    }
    if (video && address && !open) {
      const moment = parseMoment(new URLSearchParams(location.search).get("t") ?? "");
      const startAt = place ?? (moment ? createClock(video).target(moment) : 0);
      open = {
        address,
        source: video.embed
          ? openEmbed(serverUrl, video.embed, startAt)
          : openFile(onThisHost(address), startAt, video.posterUrl && onThisHost(video.posterUrl)),
      };
      // Asking also sets the cookie that the video's requests need, should it have been lost.
      open.source.media.addEventListener("error", access.refresh);
    }
  });
  return { source: () => open?.source };
}

export type Stage = ReturnType<typeof startStage>;
