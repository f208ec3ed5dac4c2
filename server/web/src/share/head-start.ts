import type { Playback } from "@reelpass/shared/api";
import { newToken } from "@reelpass/shared/ids";
import { HEAD_START } from "@reelpass/shared/paths";
import { onThisHost } from "../server-url.ts";

let files: Playback["files"] = JSON.parse(document.documentElement.dataset.files ?? "[]");
let loading: HTMLVideoElement | undefined;

/** Starts to load the file that the page names, once. Gives the query by which the grant's request lets it in. */
export function beginHeadStart(): string {
  const video = document.createElement("video");
  const file = files.find(({ type }) => video.canPlayType(type));
  files = [];
  if (!file) {
    return "";
  }
  const query = `?${HEAD_START}=${newToken()}`;
  loading = Object.assign(video, { preload: "auto", src: onThisHost(file.url) + query });
  return query;
}

export function takeHeadStart(): HTMLVideoElement | undefined {
  const video = loading;
  loading = undefined;
  return video;
}
