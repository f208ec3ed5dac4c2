import { escapeCueText } from "@reelpass/shared/cue-text";
import type { Cue } from "@reelpass/shared/cues";
import { useEffect } from "react";

/** A track cannot be taken off a video again, so each video gets one, which is reused. */
const tracks = new WeakMap<HTMLVideoElement, TextTrack>();

/** Has the browser draw the cues during an iPhone's full screen, which shows the video without the page. */
export function useNativeCaptions(video: HTMLVideoElement, cues: Cue[] | undefined): void {
  useEffect(() => {
    function hide(): void {
      const track = tracks.get(video);
      if (track) {
        // A disabled track does not list its cues.
        track.mode = "hidden";
        for (const cue of Array.from(track.cues ?? [])) {
          track.removeCue(cue);
        }
        track.mode = "disabled";
      }
    }

    function show(): void {
      const track = tracks.get(video) ?? video.addTextTrack("subtitles");
      tracks.set(video, track);
      track.mode = "showing";
      for (const { start, end, text } of cues ?? []) {
        track.addCue(new VTTCue(start, end, escapeCueText(text)));
      }
    }

    const ended = new AbortController();
    video.addEventListener("webkitbeginfullscreen", show, { signal: ended.signal });
    video.addEventListener("webkitendfullscreen", hide, { signal: ended.signal });
    return () => {
      ended.abort();
      hide();
    };
  }, [video, cues]);
}
