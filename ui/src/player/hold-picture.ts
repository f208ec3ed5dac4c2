/** Covers a <video> with its last frame until the next source has one, since it would go black meanwhile. */
export function holdPicture(video: HTMLVideoElement): void {
  if (video.readyState < video.HAVE_CURRENT_DATA || !video.videoWidth) {
    return;
  }
  const canvas = Object.assign(document.createElement("canvas"), {
    width: video.videoWidth,
    height: video.videoHeight,
  });
  canvas.getContext("2d")?.drawImage(video, 0, 0);
  canvas.style.cssText =
    "position:absolute;inset:0;width:100%;height:100%;object-fit:contain;pointer-events:none";
  video.after(canvas);
  const ended = new AbortController();
  function release(): void {
    if (!video.seeking) {
      canvas.remove();
      ended.abort();
    }
  }
  for (const event of ["loadeddata", "seeked", "closed"]) {
    video.addEventListener(event, release, { signal: ended.signal });
  }
}
