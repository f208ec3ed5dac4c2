import { extensionOf } from "@reelpass/shared/containers";
import { sourceOf } from "./source.ts";
import { type ServedFile, servedFileOf, type Video } from "./videos.ts";

export function originalExtensionOf({ title, container }: Video): string {
  return container ? extensionOf(title, container) : "";
}

/** The playable copy, if it is worth offering beside the original: a whole H.264 MP4 of a file that is not one. */
export function downloadCopyOf(video: Video): ServedFile | undefined {
  const isH264 =
    video.playableKey && video.playbackType === "video/mp4" && /^avc/.test(video.playbackCodecs ?? "");
  // With no codec on record there was no ffmpeg, so the copy is a remux.
  const isRemux = (sourceOf(video)?.picture.codec ?? "h264") === "h264" && video.container === "mp4";
  // A ready video's `error` says that its copy does not match.
  return isH264 && !isRemux && !video.error ? servedFileOf(video, "video") : undefined;
}
