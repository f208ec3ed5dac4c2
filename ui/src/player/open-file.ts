import type { OpenMedia } from "./playable.ts";
import { watchForStall } from "./watch-for-stall.ts";

const RETRY_DELAY = 1500;
const POSTER_DELAY = 1000;

/** A <video> that finds its place again after a dropped connection, a stall or a renewed grant. */
export function openFile(url: string, startAt: number, posterUrl: string | null = null): OpenMedia {
  const video = document.createElement("video");
  let place = startAt;
  let wantsToPlay = false;
  let retry: ReturnType<typeof setTimeout>;

  function load(): void {
    const { playbackRate } = video;
    video.src = url;
    video.currentTime = place;
    video.playbackRate = playbackRate;
    if (wantsToPlay) {
      // If the browser refuses, the video stays paused with its play button showing.
      video.play().catch(() => undefined);
    }
  }

  for (const event of ["seeking", "timeupdate", "play", "pause"]) {
    video.addEventListener(event, () => {
      if (video.readyState > 0 && !video.error) {
        place = video.currentTime;
        wantsToPlay = !video.paused;
      }
    });
  }
  video.onerror = () => {
    retry = setTimeout(load, RETRY_DELAY);
  };
  const endWatch = watchForStall(video, () => {
    // Play may have been pressed before anything had loaded, which the listeners above ignore.
    wantsToPlay = !video.paused;
    load();
  });
  video.oncontextmenu = () => false;
  video.setAttribute("controlslist", "nodownload");
  video.playsInline = true;
  video.preload = "auto";
  load();
  // Only where the first frame is slow or, as on iOS, waits for a tap. Otherwise it would just delay that frame.
  setTimeout(
    () => posterUrl && video.readyState < 2 && video.src && video.setAttribute("poster", posterUrl),
    POSTER_DELAY,
  );

  return {
    media: video,
    element: video,
    close() {
      clearTimeout(retry);
      endWatch();
      video.onerror = null;
      // Taking it off the page is not enough: this also drops what it has buffered.
      video.removeAttribute("src");
      video.load();
    },
  };
}
