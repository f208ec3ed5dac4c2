import { IS_WEBKIT } from "../player/is-webkit.ts";
import { bufferOf } from "../player/monitor-bandwidth.ts";

/** In seconds. */
const MIN_BUFFER = 0.25;

/** Returns the time of a video's last frame, which it holds after it ends. */
export const lastMomentOf = ({ duration }: HTMLVideoElement) =>
  Number.isNaN(duration) ? Number.POSITIVE_INFINITY : duration - 0.001;

export function isReady(video: HTMLVideoElement): boolean {
  // After a seek, WebKit can go on saying that it has only one frame, even as it plays.
  const isBuffered = IS_WEBKIT && bufferOf(video).ahead > MIN_BUFFER;
  return (
    !video.seeking && video.readyState >= (isBuffered ? video.HAVE_CURRENT_DATA : video.HAVE_FUTURE_DATA)
  );
}
