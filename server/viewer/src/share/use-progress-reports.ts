import type { Playable } from "@reelpass/ui/player/playable.ts";
import { useEffect } from "react";
import type { AskAsGuest } from "./guest.ts";

/** Tells the server of each further tenth that playback reaches. */
export function useProgressReports(media: Playable | undefined, ask: AskAsGuest): void {
  useEffect(() => {
    let reported = 0;
    let wasPlaying = false;
    function report(): void {
      // The last half second counts as the end, which a looping video never quite shows.
      const tenths = media ? Math.min(10, Math.floor((10 * (media.currentTime + 0.5)) / media.duration)) : 0;
      if (wasPlaying && tenths > reported) {
        reported = tenths;
        // A lost report is made good by the next, which covers every tenth before it.
        ask("POST", "/progress", { fraction: tenths / 10 }).catch(() => undefined);
      }
      wasPlaying = media?.paused === false;
    }
    media?.addEventListener("timeupdate", report);
    return () => media?.removeEventListener("timeupdate", report);
  }, [media, ask]);
}

/** Tells the server which version this page is playing, so that a new one does not cut it off. */
export function usePlayingNotice(media: Playable | undefined, ask: AskAsGuest): void {
  useEffect(() => {
    // Without it, the page only moves to a new version by itself.
    const tell = () => void ask("PUT", "/playing", {}).catch(() => undefined);
    tell();
    media?.addEventListener("play", tell);
    return () => media?.removeEventListener("play", tell);
  }, [media, ask]);
}
