import { decodeBase64 } from "./decode-base64.ts";

export const POSTER_WIDTH = 960;

/** Captures the current frame as a JPEG data URL. Null if there is none, or the video is cross-origin. */
export function posterFrame(video: HTMLVideoElement): string | null {
  if (video.readyState < HTMLMediaElement.HAVE_CURRENT_DATA || !video.videoWidth || video.mediaKeys) {
    return null;
  }
  const scale = Math.min(1, POSTER_WIDTH / Math.max(video.videoWidth, video.videoHeight));
  const canvas = document.createElement("canvas");
  canvas.width = Math.round(video.videoWidth * scale);
  canvas.height = Math.round(video.videoHeight * scale);
  try {
    const context = canvas.getContext("2d");
    context?.drawImage(video, 0, 0, canvas.width, canvas.height);
    // A video that has only preloaded draws nothing at all.
    return context?.getImageData(0, 0, 1, 1).data[3] ? canvas.toDataURL("image/jpeg", 0.8) : null;
  } catch {
    // A frame from another origin taints the canvas, which then refuses to be read.
    return null;
  }
}

/** Decodes a poster frame from a file, or returns null if this browser cannot. Needs a DOM. */
export function posterOfFile(file: Blob): Promise<string | null> {
  const video = document.createElement("video");
  const url = URL.createObjectURL(file);
  return new Promise<string | null>((resolve) => {
    // An iPhone loads no picture unasked, and takes a seek as the request only with this `preload`.
    video.preload = "metadata";
    video.onloadedmetadata = () => {
      video.currentTime = Math.min(1, video.duration / 2);
    };
    video.onseeked = video.onloadeddata = () => {
      if (!video.seeking && video.readyState >= video.HAVE_CURRENT_DATA) {
        resolve(posterFrame(video));
      }
    };
    video.onerror = () => resolve(null);
    setTimeout(resolve, 5000, null);
    video.src = url;
  }).finally(() => {
    video.removeAttribute("src");
    video.load();
    URL.revokeObjectURL(url);
  });
}

/** Decodes a data URL directly, since `fetch` would go through the browser's network process while a click waits. */
export function posterBlob(dataUrl: string): Blob {
  return new Blob([decodeBase64(dataUrl.slice(dataUrl.indexOf(",") + 1))], { type: "image/jpeg" });
}
