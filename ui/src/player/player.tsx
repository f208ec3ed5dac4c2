import {
  MediaControlBar,
  MediaController,
  MediaFullscreenButton,
  MediaLoadingIndicator,
  MediaMuteButton,
  MediaPlayButton,
  MediaPlaybackRateButton,
  MediaTimeDisplay,
  MediaTimeRange,
  MediaVolumeRange,
} from "media-chrome/react";
import { useCallback } from "react";
import "./player.css";

export function Player({ media }: { media: HTMLVideoElement }) {
  const adopt = useCallback(
    (controller: HTMLElement | null) => {
      media.slot = "media";
      controller?.prepend(media);
      return () => media.remove();
    },
    [media],
  );
  return (
    <MediaController ref={adopt} className="player">
      <MediaLoadingIndicator slot="centered-chrome" noAutohide />
      <MediaControlBar>
        <MediaPlayButton />
        <MediaTimeRange />
        <MediaTimeDisplay showDuration />
        <MediaMuteButton />
        <MediaVolumeRange />
        <MediaPlaybackRateButton />
        <MediaFullscreenButton />
      </MediaControlBar>
    </MediaController>
  );
}
