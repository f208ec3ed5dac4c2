import type { SharedVideo } from "@reelpass/shared/api";
import { Icon } from "@reelpass/ui/icon.tsx";
import { MediaStatus } from "@reelpass/ui/player/media-status.tsx";
import { Player } from "@reelpass/ui/player/player.tsx";
import { useEffect, useState } from "react";
import { onThisHost } from "../server-url.ts";
import "./watch-screen.css";

/** Outlives the screen, so that playback resumes here after a new grant. */
let place = 0;

export function WatchScreen({ video }: { video: SharedVideo; refresh(): Promise<void> }) {
  const { title, playbackUrl, downloadUrl } = video;
  const [media, setMedia] = useState<HTMLVideoElement>();
  useEffect(() => {
    if (!playbackUrl) {
      return;
    }
    const element = document.createElement("video");
    element.src = onThisHost(playbackUrl);
    element.currentTime = place;
    element.setAttribute("controlslist", "nodownload");
    setMedia(element);
    return () => {
      place = element.currentTime;
      element.removeAttribute("src");
      element.load();
    };
  }, [playbackUrl]);

  return (
    <main className="watch">
      <header className="row">
        <h1 className="grow" dir="auto">
          {title}
        </h1>
        {downloadUrl && (
          <a className="button" href={onThisHost(downloadUrl)} download>
            <Icon name="download" /> Download
          </a>
        )}
      </header>
      <div className="stage">
        {media && playbackUrl ? <Player media={media} /> : <MediaStatus media={video} />}
      </div>
    </main>
  );
}
