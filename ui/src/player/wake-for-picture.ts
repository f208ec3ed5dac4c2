// An iPhone loads only a video's metadata until it is played. With `preload="auto"` it also loses any seek made before
// then. With "metadata", a seek makes it load the picture.

/** Makes a video that stops at its metadata load the frame at `startAt`, or at wherever it has been moved since. */
export function wakeForPicture(video: HTMLVideoElement, startAt: number, signal: AbortSignal): void {
  /** Undefined unless the video is being woken. */
  let wanted: number | undefined;

  function wake(): void {
    const isAsleep =
      video.readyState === video.HAVE_METADATA &&
      video.networkState === video.NETWORK_IDLE &&
      video.buffered.length === 0;
    if (isAsleep && wanted === undefined) {
      wanted = video.currentTime || startAt;
      video.preload = "metadata";
      video.currentTime = wanted;
    }
  }

  function follow(): void {
    wanted = wanted === undefined ? undefined : video.currentTime;
  }

  function finish(): void {
    video.preload = "auto";
    // The seek may still have been lost, where only a tap could wake it.
    if (wanted !== undefined && !video.seeking && video.currentTime < wanted - 0.001) {
      video.currentTime = wanted;
    }
    wanted = undefined;
  }

  video.preload = "auto";
  video.addEventListener("loadedmetadata", wake, { signal });
  video.addEventListener("suspend", wake, { signal });
  video.addEventListener("seeking", follow, { signal });
  video.addEventListener("loadeddata", finish, { signal });
}
