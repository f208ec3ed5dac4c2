import { IS_WEBKIT } from "./is-webkit.ts";
import { SEEK_NUDGE } from "./transport.ts";

/** Repaints a paused video that has just been moved in the page. WebKitGTK leaves it black until it seeks. */
export function repaintMoved(video: HTMLElement): void {
  if (IS_WEBKIT && video instanceof HTMLVideoElement) {
    // Waits for one whole frame, in which the video gets its new layer.
    requestAnimationFrame(() =>
      requestAnimationFrame(() => {
        if (video.paused && !video.seeking && video.readyState >= video.HAVE_CURRENT_DATA) {
          video.currentTime += SEEK_NUDGE;
        }
      }),
    );
  }
}
