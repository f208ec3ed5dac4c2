import { IS_WEBKIT } from "./is-webkit.ts";

/**
 * Keeps the controls from reading `seekable` before the metadata has loaded. WebKitGTK would then settle on a duration
 * of zero, and ignore every seek.
 */
export function guardSeekable(video: HTMLVideoElement): void {
  if (IS_WEBKIT) {
    Object.defineProperty(video, "seekable", {
      // A script cannot make an empty TimeRanges, but nothing has been played yet.
      get: (): TimeRanges =>
        video.readyState === video.HAVE_NOTHING
          ? video.played
          : Reflect.get(HTMLMediaElement.prototype, "seekable", video),
    });
  }
}
