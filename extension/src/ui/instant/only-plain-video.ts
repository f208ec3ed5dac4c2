import { parseJoinUrl } from "@reelpass/shared/paths";
import type { FoundVideo, PageContents } from "../../capture/find-videos.ts";
import { isFilm } from "../../capture/main-video.ts";

export type PlainVideo = FoundVideo & { source: { kind: "address" | "element" } };

/** Returns the page's video if it is the only one and a file, so that there is nothing to ask or explain. */
export function onlyPlainVideo({ url, videos, blockedOrigins }: PageContents): PlainVideo | undefined {
  const [video] = videos;
  const isFile = (video?.source?.kind === "address" || video?.source?.kind === "element") && !video.streams;
  return isFile && videos.length === 1 && isFilm(video) && blockedOrigins.length === 0 && !parseJoinUrl(url)
    ? (video as PlainVideo)
    : undefined;
}
